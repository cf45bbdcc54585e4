import { boxOf, example, expect, expectAccessible, settled, test } from '../../support/fixtures.js';
import { activeLabel, expectSteps, optionsOf, selectOf, triggerOf } from './support.js';

test('it carries the roles and attributes of a select-only combobox', async ({ page, load }) => {
  await load(example('select/basic'));
  const trigger = page.getByRole('combobox');
  await expect(trigger).toHaveAccessibleName('Fruit');
  await expect(trigger).toHaveText('Banana');
  await expect(trigger).toHaveAttribute('aria-haspopup', 'listbox');
  await expect(trigger).toHaveAttribute('aria-expanded', 'false');
  await trigger.click();
  const listbox = page.getByRole('listbox', { name: 'Fruit' });
  await expect(trigger).toBeFocused();
  await expect(trigger).toHaveAttribute('aria-expanded', 'true');
  await expect(trigger).toHaveAttribute('aria-controls', await listbox.getAttribute('id'));
  await expect(listbox.getByRole('option', { selected: true })).toHaveText(['Banana']);
  await expect(listbox.getByRole('option', { disabled: true })).toHaveText(['Durian']);
  expect((await boxOf(page.locator('.Menu'))).width).toBeGreaterThan(1200);
  await expectAccessible(page);
  await listbox.getByText('Durian').click({ force: true });
  await listbox.getByText('Cherry').click();
  await expect(trigger).toHaveText('Cherry');
  await expect(trigger).toBeFocused();
  await expect(trigger).not.toHaveAttribute('aria-activedescendant');
});

test('each opening key shows the list and changes nothing; Escape closes', async ({ page, load }) => {
  await load(example('select/basic'));
  await page.keyboard.press('Tab');
  const keys = {
    ArrowDown: 'Banana',
    'Alt+ArrowDown': 'Banana',
    ArrowUp: 'Banana',
    Enter: 'Banana',
    Space: 'Banana',
    Home: 'Apple',
    End: 'Elderberry',
    c: 'Cherry',
  };
  for (const step of Object.entries(keys)) {
    await expectSteps(page, [step, ['Escape', undefined]]);
    await expect(page.locator('select')).toHaveValue('banana');
  }
});

test('arrows stop at the ends and pass disabled options; pages and typeahead move', async ({ page, load }) => {
  await load(example('select/basic'));
  await triggerOf(page).click();
  await expectSteps(page, [
    ['End', 'Elderberry'],
    ['ArrowDown', 'Elderberry'],
    ['ArrowUp', 'Cherry'],
    ['PageUp', 'Apple'],
    ['ArrowUp', 'Apple'],
    ['b', 'Banana'],
    ['b', 'Blueberry'],
    ['PageDown', 'Elderberry'],
  ]);
  await page.keyboard.type('apr');
  expect(await activeLabel(page)).toBe('Apricot');
  await expectSteps(page, [['Home', 'Apple']]);
});

test('Enter, Space, Alt+Up and Tab choose and close', async ({ page, load }) => {
  await load(`${selectOf(optionsOf('a', 'b', 'c', 'd', 'e'))}<button>After</button>`);
  await triggerOf(page).focus();
  for (const [key, value] of Object.entries({ Enter: 'b', Space: 'c', 'Alt+ArrowUp': 'd', Tab: 'e' })) {
    for (const pressed of ['ArrowDown', 'ArrowDown', key]) await page.keyboard.press(pressed);
    await expect(page.locator('select')).toHaveValue(value);
    await expect(page.getByRole('listbox')).toHaveCount(0);
  }
  await expect(page.getByText('After')).toBeFocused();
});

test('a multiple select toggles, stays open and names its groups', async ({ page, load }) => {
  await load(example('select/multiple'));
  await triggerOf(page).click();
  await expect(page.getByRole('listbox')).toHaveAttribute('aria-multiselectable', 'true');
  await expect(page.getByRole('group', { name: 'Databases' }).getByRole('option')).toHaveText(['PostgreSQL', 'SQLite']);
  await expectAccessible(page);
  await expectSteps(page, [['Space', 'Ruby']]);
  await expect(triggerOf(page)).toHaveText('Choose skills');
  await expectSteps(page, [
    ['ArrowDown', 'TypeScript'],
    ['Enter', 'TypeScript'],
    ['Shift+ArrowDown', 'PostgreSQL'],
  ]);
  await page.getByRole('option', { name: 'Python' }).click();
  await expect(page.getByRole('option', { selected: true })).toHaveCount(3);
  await page.keyboard.press('Tab');
  await expect(triggerOf(page)).toHaveText('Python, TypeScript, PostgreSQL');
});

test('the assignee field is searched in each label style', async ({ page, load }) => {
  await load(example('select/assignee'));
  for (const name of ['Assignee', 'Reviewer', 'Approver', 'Owner']) {
    const trigger = page.getByRole('combobox', { name });
    await trigger.focus();
    await page.keyboard.type('emile r');
    await expect(page.getByRole('option')).toHaveText(['Émile Roux']);
    await page.keyboard.press('Enter');
    await expect(trigger).toHaveText('Émile Roux');
    await expect(trigger).toBeFocused();
  }
});

test('the search field keeps its editing keys, and reports results', async ({ page, load }) => {
  await load(example('select/assignee'));
  await triggerOf(page).click();
  for (const key of ['a', 'Home', 'd', 'End', 'Space']) await page.keyboard.press(key);
  await expect(page.getByRole('combobox', { name: 'Search' })).toHaveValue('da ');
  await expect(page.getByRole('status')).toHaveText('Results: 1');
  await expectAccessible(page);
  await page.keyboard.type('zz');
  await expect(page.locator('.MenuEmpty')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('combobox', { name: 'Reviewer' })).toBeFocused();
  await expect(triggerOf(page)).toHaveText('Nobody');
});

test('drilldown makes levels of groups and paths, and search shows the way', async ({ page, load }) => {
  await load(example('select/drilldown'));
  await triggerOf(page).click();
  await expect(page.getByRole('option')).toHaveText(['Asia', 'Europe']);
  await expectSteps(page, [
    ['ArrowDown', 'Europe'],
    ['ArrowRight', 'France'],
    ['ArrowDown', 'Portugal'],
    ['Enter', 'Lisbon'],
  ]);
  await expect(page.locator('.MenuHeader__title')).toHaveText('Portugal');
  await expectAccessible(page);
  await expectSteps(page, [
    ['ArrowLeft', 'Portugal'],
    ['Escape', 'Europe'],
    ['Enter', 'France'],
  ]);
  await page.getByRole('button', { name: 'Back' }).click();
  await page.keyboard.type('par');
  await page.getByRole('option', { name: /Paris\s*Europe \/ France/ }).click();
  await expect(page.locator('select')).toHaveValue('paris');
});

test('10,000 options build nothing until opened, and each is reached by keys, scrolling and search', async ({
  page,
  load,
}) => {
  const options = optionsOf(...Array.from({ length: 10_000 }, (_, index) => `Option ${index}`));
  await load(selectOf(options));
  await expect(page.locator('main > *')).toHaveCount(3);
  await triggerOf(page).click();
  await expectSteps(page, [
    ['PageDown', 'Option 10'],
    ['End', 'Option 9999'],
  ]);
  const last = page.locator('[role=option]').last();
  await expect(last).toBeInViewport();
  await expect(last).toHaveAttribute('aria-posinset', '10000');
  await expect(last).toHaveAttribute('aria-setsize', '10000');
  expect(await page.locator('[role=option]').count()).toBeLessThan(100);
  const middle = page.locator('[role=option]', { hasText: 'Option 5003' });
  await page
    .locator('[role=listbox]')
    .evaluate((listbox) => (listbox.scrollTop = 5000 * listbox.querySelector('[role=option]').offsetHeight));
  await expect(middle).toBeInViewport();
  await middle.click();
  await triggerOf(page).click();
  await expect(middle).toBeInViewport();

  await page.keyboard.press('Escape');
  await page.locator('select').evaluate((select) => (select.dataset.xSearch = ''));
  await page.keyboard.type('n 7777');
  expect(await activeLabel(page)).toBe('Option 7777');
});

test('moving through the list leaves its rows in place', async ({ page, load }) => {
  await load(selectOf(optionsOf('Amber', 'Birch', 'Cedar')));
  await triggerOf(page).click();
  await page.getByRole('listbox').evaluate((listbox) => {
    window.changes = 0;
    new MutationObserver(() => window.changes++).observe(listbox, { childList: true });
  });
  await expectSteps(page, [
    ['ArrowDown', 'Birch'],
    ['End', 'Cedar'],
  ]);
  expect(await page.evaluate(() => window.changes)).toBe(0);
});

test('a tall list has no gaps, wherever the highlight stands in it', async ({ page, load }) => {
  const labels = Array.from({ length: 500 }, (_, index) => `Option ${index}`);
  await load(selectOf(optionsOf(...labels)), { head: '<style>:root { --menu-max-height: 100vh }</style>' });
  const rolesAtEdges = () =>
    page.getByRole('listbox').evaluate((listbox) => {
      const { left, top, bottom } = listbox.getBoundingClientRect();
      return [top + 20, bottom - 20].map((y) => document.elementFromPoint(left + 40, y).role);
    });
  await triggerOf(page).click();
  for (const key of [
    'Home',
    ...Array(5).fill('PageDown'),
    'ArrowUp',
    'End',
    'PageUp',
    'PageUp',
    'PageUp',
    'ArrowDown',
  ]) {
    await page.keyboard.press(key);
    await settled(page);
    expect(await rolesAtEdges(), key).toEqual(['option', 'option']);
  }
});
