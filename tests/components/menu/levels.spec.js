import { example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { content, expectSteps, item, menuIn, menuOf, press, recordChoices, stateOf, triggerOf } from './support.js';

const opener = (label, id) => item(label, `data-x-submenu="#${id}"`);
const level = (id, inside) => `<div id="${id}" class="MenuLevel">${inside}</div>`;

for (const [dir, forward, backward] of [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
]) {
  test(`arrows drill down and back in ${dir}; Escape goes back, then closes`, async ({ page, load }) => {
    await load(example('menu/levels'), { dir });
    await triggerOf(page).click();
    await expectSteps(page, [
      ['ArrowDown', 'Mark as done'],
      ['ArrowDown', 'Organise'],
      [forward, 'Archive'],
      ['End', 'Tags'],
      ['Enter', 'Backend'],
      [backward, 'Tags'],
      ['Escape', 'Organise'],
      ['Escape', 'Task'],
    ]);
  });
}

test('a level has a back button, a title, and its own items and footer', async ({ page, load }) => {
  await load(example('menu/levels'));
  const choices = await recordChoices(page);
  await triggerOf(page).click();
  await expect(page.getByRole('menuitem', { name: 'Organise' })).toHaveAttribute('aria-haspopup', 'menu');
  await page.getByRole('menuitem', { name: 'Organise' }).click();
  await page.getByRole('menuitem', { name: 'Tags' }).click();
  await expect(page.locator('.MenuHeader:visible')).toHaveText(['Tags']);
  await expect(page.getByRole('menu')).toHaveAccessibleName('Tags');
  expect(await stateOf(page, 'path')).toEqual(['task-organise', 'task-tags']);
  await expectAccessible(page);
  await page.getByText('Research').click();
  await expectSteps(page, [
    ['Shift+Tab', 'Back'],
    ['Enter', 'Tags'],
    ['Space', 'Backend'],
    ['Tab', 'Done'],
    ['Enter', 'Task'],
    ['Enter', 'Find a command'],
  ]);
  await page.getByRole('menuitem', { name: 'Priority' }).click();
  await page.getByText('High').click();
  await expect(menuIn(page)).toBeHidden();
  expect(await choices()).toEqual(['task-organise/task-tags/research', 'task-priority/high']);
});

test('goTo and back move between levels and fire navigate.menu', async ({ page, load }) => {
  await load(example('menu/levels'));
  const paths = await page.evaluate(() => {
    const seen = [];
    addEventListener('navigate.menu', ({ detail }) => seen.push(detail.path.join('/')));
    const menu = Oriel.Menu.getOrCreateInstance('#task-menu');
    menu.goTo('task-tags');
    menu.show();
    seen.push(document.activeElement.value);
    while (menu.back());
    return seen;
  });
  expect(paths).toEqual(['task-organise/task-tags', 'backend', 'task-organise', '']);
});

test('back-label, hide-back and reset-on-select', async ({ page, load }) => {
  const inside =
    content(opener('More', 'more')) +
    level('more', content('<label class="MenuItem"><input type="checkbox"> Red</label>'));
  await load(menuOf(inside, 'data-x-back-label="Zurück" data-x-reset-on-select'));
  await triggerOf(page).click();
  await expectSteps(page, [
    ['Enter', 'Red'],
    ['Shift+Tab', 'Zurück'],
    ['Tab', 'Red'],
    ['Space', 'More'],
  ]);
  await load(menuOf(inside, 'data-x-hide-back'));
  await triggerOf(page).click();
  await expectSteps(page, [['Enter', 'Red']]);
  await expect(page.locator('.MenuBack')).toHaveCount(0);
});

test('a level may be shared by two items, or stand inside another', async ({ page, load }) => {
  await load(
    menuOf(
      content(opener('Move', 'to'), opener('Copy', 'to')) +
        level('to', content(opener('Work', 'work')) + level('work', content(item('Inbox')))),
    ),
  );
  await triggerOf(page).click();
  await expectSteps(page, [
    ['Enter', 'Work'],
    ['Enter', 'Inbox'],
    ['Escape', 'Work'],
    ['Escape', 'Move'],
    ['End', 'Copy'],
    ['Enter', 'Work'],
  ]);
  await expect(page.locator('.MenuHeader:visible')).toHaveText(['Copy']);
  await expect(page.getByRole('menu')).toHaveAccessibleName('Copy');
  await expectSteps(page, [['Escape', 'Copy']]);
});

test('a submenu that names nothing or forms a loop warns once, and the menu works', async ({
  page,
  load,
  warnings,
}) => {
  await load(
    menuOf(
      content(opener('Lost', 'nothing'), opener('A', 'a')) +
        level('a', content(opener('B', 'b'))) +
        level('b', content(opener('Again', 'a'), item('Leaf'))),
    ),
  );
  await triggerOf(page).click();
  await expectSteps(page, [
    ['Enter', 'Lost'],
    ['End', 'A'],
    ['Enter', 'B'],
    ['Enter', 'Again'],
    ['Enter', 'Again'],
  ]);
  await press(page, 'End', 'Enter');
  await expect(menuIn(page)).toBeHidden();
  expect(warnings.splice(0)).toEqual([
    expect.stringContaining('"#nothing" matches no .MenuLevel'),
    expect.stringContaining('"#a" forms a loop'),
  ]);
});

test('back-label, hide-back and autofocus apply to the level that has them', async ({ page, load }) => {
  await load(
    menuOf(
      content(opener('A', 'a'), opener('B', 'b')) +
        level('a', content(item('First'), item('Second', 'autofocus'))).replace(
          'class',
          'data-x-back-label="Up" class',
        ) +
        level('b', content(item('Only'))).replace('class', 'data-x-hide-back class'),
    ),
  );
  await triggerOf(page).click();
  await expectSteps(page, [
    ['Enter', 'Second'],
    ['Shift+Tab', 'Up'],
    ['Enter', 'A'],
    ['End', 'B'],
    ['Enter', 'Only'],
  ]);
  await expect(page.locator('#b .MenuBack')).toHaveCount(0);
});

test('with manage-focus off, a menu that script opens from an editor leaves the focus there', async ({
  page,
  load,
}) => {
  await load(`<textarea aria-label="Editor"></textarea>${menuOf(undefined, 'data-x-manage-focus="false"')}`);
  await page.getByLabel('Editor').focus();
  await page.evaluate(() => Oriel.Menu.getOrCreateInstance('#menu').show());
  await expect(page.getByLabel('Editor')).toBeFocused();
  await page.getByText('Two').click();
  await expect(page.getByLabel('Editor')).toBeFocused();
});

test('setItems makes icons, inputs and link targets', async ({ page, load }) => {
  await load(menuOf());
  const choices = await recordChoices(page);
  await page.evaluate(() =>
    Oriel.Menu.getOrCreateInstance('#menu').setItems([
      { type: 'input', label: 'Width', name: 'width', value: '4' },
      { label: 'Help', href: '/help', target: '_blank', icon: '/dist/icons.svg#help' },
    ]),
  );
  await triggerOf(page).click();
  await expect(page.locator('a[target=_blank] > .MenuItem__icon > use')).toHaveAttribute(
    'href',
    '/dist/icons.svg#help',
  );
  await expect(page.getByRole('textbox', { name: 'Width' })).toBeFocused();
  await press(page, 'End', '2', 'Enter');
  expect(await choices()).toEqual(['42']);
});
