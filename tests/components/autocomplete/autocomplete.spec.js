import { activeLabel, expectSteps } from '../select/support.js';
import { example, expect, expectAccessible, test } from '../../support/fixtures.js';

const FORM = `<form>${example('autocomplete/basic')}<button>Save</button></form>`;
const fieldOf = (page) => page.getByRole('combobox', { name: 'City' });

test('it follows the keys and attributes of an editable combobox with a list', async ({ page, load }) => {
  await load(FORM);
  const field = fieldOf(page);
  await expect(field).toHaveAttribute('aria-autocomplete', 'list');
  await expect(field).not.toHaveAttribute('list');
  await field.pressSequentially('lo');
  await expect(field).toHaveAttribute(
    'aria-controls',
    await page.getByRole('listbox', { name: 'City' }).getAttribute('id'),
  );
  await expect(page.getByRole('option')).toHaveText([/^Łódź/, /^London/, /^Oslo/]);
  expect(await activeLabel(page)).toBeUndefined();
  await expectSteps(page, [
    ['ArrowDown', 'Łódź Poland'],
    ['ArrowUp', 'Oslo Norway'],
    ['ArrowDown', 'Łódź Poland'],
  ]);
  await expect(page.getByRole('option', { selected: true })).toHaveText([/^Łódź/]);
  await expectAccessible(page);
  await expectSteps(page, [
    ['ArrowLeft', undefined],
    ['Escape', undefined],
  ]);
  await expect(page.getByRole('combobox', { expanded: false })).toHaveValue('lo');
  await expectSteps(page, [['Alt+ArrowDown', undefined]]);
  await expect(field).toHaveAttribute('aria-expanded', 'true');
  await expectSteps(page, [
    ['Escape', undefined],
    ['ArrowUp', 'Oslo Norway'],
    ['Enter', undefined],
  ]);
  await expect(field).toHaveValue('Oslo');
  await expect(page).toHaveURL(/page$/);
});

test('free text stands: Tab leaves it, and Enter submits it', async ({ page, load }) => {
  await load(FORM);
  await fieldOf(page).pressSequentially('Lis');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Tab');
  await expect(page.getByText('Save')).toBeFocused();
  await expect(page.getByRole('listbox')).toHaveCount(0);
  await fieldOf(page).fill('Lisx');
  await expect(page.getByRole('listbox')).toHaveCount(0);
  await page.keyboard.press('Backspace');
  await expect(page.getByRole('option')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\?city=Lis$/);
});

test('a click chooses with input and change, and a changed datalist shows at once', async ({ page, load }) => {
  await load(FORM);
  await fieldOf(page).click();
  await page.locator('datalist').evaluate((list) => {
    list.innerHTML = '<option value="&lt;b&gt;Bern">';
    window.heard = [];
    for (const type of ['input', 'change']) document.forms[0].addEventListener(type, () => window.heard.push(type));
  });
  await page.getByRole('option', { name: '<b>Bern' }).click();
  await expect(fieldOf(page)).toBeFocused();
  await expect(fieldOf(page)).toHaveValue('<b>Bern');
  expect(await page.evaluate(() => window.heard)).toEqual(['input', 'change']);
});

test('a list that names nothing warns, and the field still takes text', async ({ page, load, warnings }) => {
  await load('<input aria-label="City" list="gone" data-x-toggle="autocomplete">');
  await fieldOf(page).pressSequentially('ab');
  await expect(fieldOf(page)).toHaveValue('ab');
  expect(warnings.splice(0)).toEqual([expect.stringContaining('list="gone" matches no datalist')]);
});
