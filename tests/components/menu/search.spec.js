import { example, expect, expectAccessible, test } from '../../support/fixtures.js';
import {
  content,
  expectSteps,
  item,
  menuIn,
  menuOf,
  press,
  recordChoices,
  SEARCH,
  stateOf,
  triggerOf,
} from './support.js';

const shown = (page) => page.locator('.MenuItem:visible');

test('it takes the focus, filters, hides empty groups and announces the count', async ({ page, load }) => {
  await load(example('menu/search'));
  await triggerOf(page).click();
  await expect(page.getByRole('searchbox')).toBeFocused();
  await expect(page.locator('.MenuEmpty')).toBeHidden();
  await page.keyboard.type('lodz');
  await expect(shown(page)).toHaveText(['Łódź']);
  await expect(page.getByText('Americas')).toBeHidden();
  await expect(page.getByRole('status')).toHaveText('Results: 1');
  await expectAccessible(page);
  await page.keyboard.type('q');
  await expect(page.locator('.MenuEmpty')).toBeVisible();
  await expect(page.getByRole('status')).toHaveText('No office has that name');
  expect(await stateOf(page, 'hasVisibleItems')).toBe(false);
  await expectAccessible(page);
  await press(page, 'Escape', 'Enter');
  await expect(shown(page)).toHaveCount(6);
});

test('case, accents and width are ignored, but marks that make another letter count', async ({ page, load }) => {
  const cases = {
    ÉCOLE: 'ecole',
    strasse: 'Straße',
    istanbul: 'İstanbul',
    οδοσ: 'Οδός',
    ａｂｃ: 'abc',
    ｶﾞｽ: 'ガス',
    '(.*': 'a (.* b',
    محمد: 'مُحَمَّد',
  };
  await load(menuOf(SEARCH + content(...[...Object.values(cases), 'カス'].map((label) => item(label)))));
  await triggerOf(page).click();
  for (const [typed, label] of Object.entries(cases)) {
    await page.getByRole('searchbox').fill(typed);
    await expect(shown(page)).toHaveText([label]);
  }
});

test('Space, Home, End and letters edit the text, also when typed on an item', async ({ page, load }) => {
  await load(example('menu/search'));
  await triggerOf(page).click();
  await press(page, 'e', 'w', 'Home', 'n', 'End', 'Space', 'y');
  await expectSteps(page, [
    ['ArrowDown', 'New York'],
    ['o', 'Find an office'],
  ]);
  await expect(page.getByRole('searchbox')).toHaveValue('new yo');
});

test('Enter chooses the first hit and never submits the form', async ({ page, load }) => {
  await load(`<form>${example('menu/search')}</form>`);
  const choices = await recordChoices(page);
  await triggerOf(page).click();
  await press(page, 'Enter', 'z', 'u', 'Enter');
  await expect(triggerOf(page)).toBeFocused();
  expect(await choices()).toEqual(['zurich']);
  expect(page.url()).not.toContain('?');
});

test('keys that belong to an input method are left to it', async ({ page, load }) => {
  await load(menuOf(SEARCH + content(item('東京')), 'data-x-close-on-empty'));
  await triggerOf(page).click();
  const search = page.getByRole('searchbox');
  await search.evaluate((input) => {
    for (const text of ['とう', '東']) {
      input.value = text;
      input.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
    }
    for (const key of ['ArrowDown', 'Enter', 'Escape']) {
      input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, isComposing: true }));
    }
  });
  await expect(search).toBeFocused();
  await search.fill('x');
  await expect(menuIn(page)).toBeHidden();
});

test('it searches the levels below and shows the way to each hit', async ({ page, load }) => {
  await load(example('menu/levels'));
  const choices = await recordChoices(page);
  await triggerOf(page).click();
  await page.keyboard.type('end');
  await expect(shown(page)).toHaveText(['Backend', 'Frontend']);
  await expectAccessible(page);
  await expectSteps(page, [['ArrowDown', /Backend\s*Organise \/ Tags/]]);
  await press(page, 'Space');
  expect(await choices()).toEqual(['task-organise/task-tags/backend']);
  await page.getByRole('searchbox').fill('tags');
  await expectSteps(page, [['Enter', 'Backend']]);
  await expect(shown(page)).toHaveCount(3);
});

test('items that the page hid stay hidden, and new items are filtered', async ({ page, load }) => {
  await load(menuOf(SEARCH + content(item('Apple', 'hidden'), item('Apricot'))));
  await triggerOf(page).click();
  await page.keyboard.type('ap');
  await page
    .locator('.MenuContent')
    .evaluate((list, html) => list.insertAdjacentHTML('beforeend', html), item('Grape') + item('Fig'));
  await expect(shown(page)).toHaveText(['Apricot', 'Grape']);
});

test('a remote search shows whatever htmx swaps in', async ({ page, load, server }) => {
  server.add('/people', ({ search }) => (search === '?q=bob' ? item('Robert') : ' '));
  const field = SEARCH.replace(
    '<input',
    '<input name="q" hx-get="/people" hx-trigger="input" hx-target=".MenuContent"',
  );
  await load(
    menuOf(
      `${field}${content(item('Alice'))}<p class="MenuEmpty">Nobody</p>`,
      'data-x-search="remote" data-x-results-label="{count} Treffer"',
    ),
    {
      head: '<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>',
    },
  );
  await triggerOf(page).click();
  await page.getByRole('searchbox').fill('x');
  await expect(page.locator('.MenuEmpty')).toBeVisible();
  await page.getByRole('searchbox').fill('bob');
  await expect(page.getByRole('status')).toHaveText('1 Treffer');
  await expectSteps(page, [['ArrowDown', 'Robert']]);
});
