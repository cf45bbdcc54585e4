import { boxOf, example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { content, expectSteps, item, menuIn, menuOf, press, recordChoices, stateOf, triggerOf } from './support.js';

for (const name of [
  'basic',
  'row-actions',
  'groups',
  'filter',
  'search',
  'levels',
  'input',
  'second-action',
  'set-items',
]) {
  test(`the ${name} example passes axe while open`, async ({ page, load }) => {
    await load(example(`menu/${name}`), { theme: name.length % 2 ? 'light' : 'dark' });
    await triggerOf(page).click();
    await expect(page.getByRole('menu')).toBeVisible();
    await expectAccessible(page);
  });
}

test("a row action submits its row's form", async ({ page, load }) => {
  await load(example('menu/row-actions'));
  await page.getByRole('button', { name: 'Actions for INV-1042' }).click();
  await page.getByRole('menuitem', { name: 'Void' }).click();
  await expect(page).toHaveURL(/\?invoice=1042&do=void$/);
});

test('groups are named, and Tab reaches the header and footer', async ({ page, load }) => {
  await load(`${example('menu/groups')}<button>After</button>`);
  await triggerOf(page).click();
  await expect(page.getByRole('group', { name: 'Share' }).getByRole('menuitem')).toHaveCount(2);
  await expectSteps(page, [
    ['Shift+Tab', 'History'],
    ['Tab', /Rename/],
    ['Tab', 'Document settings'],
    ['ArrowUp', /Copy link/],
    ['Tab', 'Document settings'],
    ['Tab', 'After'],
  ]);
  await expect(menuIn(page)).toBeHidden();
});

test('checkboxes keep it open, show in the header and post with their form', async ({ page, load }) => {
  await load(example('menu/filter'));
  await triggerOf(page).click();
  await press(page, 'Space', 'ArrowDown', 'Enter');
  await page.getByText('Performance').click();
  await expect(page.locator('#chosen-labels .Tag')).toHaveText(['Design', 'Performance']);
  await expect(page.getByRole('menuitemcheckbox', { checked: true })).toHaveCount(2);
  expect(await stateOf(page, 'selected')).toEqual(['design', 'performance']);
  await page.getByText('Apply').click();
  await expect(page).toHaveURL(/\?label=design&label=performance$/);
});

test('arrows pass radios without checking them; choosing one closes', async ({ page, load }) => {
  await load(example('menu/search'));
  await triggerOf(page).click();
  await press(page, 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowLeft', 'ArrowDown');
  expect(await stateOf(page, 'selected')).toEqual(['lisbon']);
  await expectSteps(page, [['Space', 'Office']]);
  expect(await stateOf(page, 'selected')).toEqual(['zurich']);
  await triggerOf(page).click();
  await expectSteps(page, [
    ['ArrowDown', 'Lisbon'],
    ['ArrowDown', 'Łódź'],
    ['ArrowDown', 'Zürich'],
    ['Space', 'Office'],
  ]);
});

test('a required choice blocks the submit and opens its menu', async ({ page, load }) => {
  const radio = '<label class="MenuItem"><input type="radio" name="size" value="s" required> Small</label>';
  await load(`<form><button>Save</button>${menuOf(content(radio))}</form>`);
  await page.getByText('Save').click();
  await expect(page.getByRole('menuitemradio')).toBeFocused();
  await press(page, 'Enter');
  await page.getByText('Save').click();
  await expect(page).toHaveURL(/\?size=s$/);
});

test('an inline input shows why it is invalid, and Enter selects a valid value', async ({ page, load }) => {
  await load(example('menu/input'));
  const choices = await recordChoices(page);
  const input = page.getByLabel('Other amount');
  await triggerOf(page).press('ArrowUp');
  await press(page, '5', 'Enter');
  await expect(input).toHaveAttribute('aria-invalid', 'true');
  await expect(input).toHaveAccessibleDescription(/10/);
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);
  await press(page, '0');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expectSteps(page, [['Enter', 'Budget']]);
  expect(await choices()).toEqual(['50']);
});

test('a second action is a stop of its own', async ({ page, load }) => {
  await load(example('menu/second-action'));
  const choices = await recordChoices(page);
  await triggerOf(page).click();
  await expectSteps(page, [
    ['ArrowDown', 'Edit Assigned to me'],
    ['d', 'Due this week'],
    ['ArrowDown', 'Edit Due this week'],
    ['Enter', 'Saved views'],
  ]);
  expect(await choices()).toEqual(['edit-due']);
  expect(page.url()).not.toContain('#');
});

test('setItems builds items and levels', async ({ page, load }) => {
  await load(example('menu/set-items'));
  await triggerOf(page).click();
  await expect(page.getByRole('menuitemcheckbox')).toBeChecked();
  await expectSteps(page, [
    ['s', 'Spreadsheet'],
    ['ArrowRight', 'CSV'],
    ['End', 'Excel'],
    ['Enter', 'Export'],
  ]);
  await expect(page.locator('#export-result')).toHaveText('Chosen: xlsx');
});

test('setItems keeps text as text, and replaces an open level', async ({ page, load }) => {
  await load(example('menu/set-items'));
  await triggerOf(page).click();
  await page.getByText('Spreadsheet').click();
  await page.evaluate(() =>
    Oriel.Menu.getInstance('#export-menu').setItems([
      {
        type: 'group',
        label: 'More',
        items: [
          { label: '<b>Bold</b>', href: '#bold' },
          { label: 'Off', href: '#off', disabled: true },
        ],
      },
    ]),
  );
  await expect(page.getByRole('group', { name: 'More' }).getByRole('menuitem')).toHaveText(['<b>Bold</b>', 'Off']);
  await expect(page.locator(':focus')).toHaveAttribute('href', '#bold');
  await expect(page.getByText('Off')).toBeDisabled();
});

test('items swapped in while it is open get roles, keys and the lost focus', async ({ page, load }) => {
  await load(menuOf());
  await triggerOf(page).click();
  await page.locator('.MenuContent').evaluate((list, html) => (list.innerHTML = html), item('Three') + item('Four'));
  await expect(page.getByRole('menuitem', { name: 'Three' })).toBeFocused();
  await expectSteps(page, [['ArrowDown', 'Four']]);
});

test('a long label gets an ellipsis, or wraps when asked', async ({ page, load }) => {
  await load(menuOf(content(item('Short'), item('A long label '.repeat(12)))));
  await triggerOf(page).click();
  const [short, long] = await page.getByRole('menuitem').all();
  expect((await boxOf(menuIn(page))).width).toBe(360);
  expect((await boxOf(long)).height).toBeCloseTo((await boxOf(short)).height, 1);
  await expect(long).toHaveCSS('text-overflow', 'ellipsis');
  await menuIn(page).evaluate((menu) => menu.classList.add('Menu--wrap'));
  expect((await boxOf(long)).height).toBeGreaterThan(60);
});
