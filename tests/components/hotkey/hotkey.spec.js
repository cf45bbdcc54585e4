import { modal } from '../modal/support.js';
import { expect, test } from '../../support/fixtures.js';

const counter = (keys, attributes = '') =>
  `<button value="0" onclick="this.value++" data-x-hotkey="${keys}" ${attributes}>Count</button>`;

test('a hotkey clicks its trigger, but never from a plain key while typing, nor behind a modal', async ({
  page,
  load,
}) => {
  await load(
    `${counter('n', 'disabled').replace('Count', 'Off')}${counter('mod+k n ?')}<input aria-label="Name">${modal()}`,
  );
  const button = page.getByText('Count');
  await expect(button).toHaveAttribute('aria-keyshortcuts', /^(Control|Meta)\+K N \?$/);
  for (const key of ['n', 'Shift+N', 'Alt+n', 'k', 'Shift+?', 'ControlOrMeta+k']) await page.keyboard.press(key);
  await expect(button).toHaveAttribute('value', '3');
  await page.getByLabel('Name').pressSequentially('n?');
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByLabel('Name')).toHaveValue('n?');
  await page.click('#open-m');
  await page.keyboard.press('n');
  await expect(button).toHaveAttribute('value', '4');
});

test('an unknown modifier warns', async ({ page, load, warnings }) => {
  await load(counter('hyper+k'));
  await page.keyboard.press('k');
  await expect(page.getByText('Count')).toHaveAttribute('value', '0');
  expect(warnings.splice(0)).toEqual([expect.stringContaining('data-x-hotkey="hyper+k" is not valid')]);
});

test('of several triggers the one that shows acts, and first that of the form in use', async ({ page, load }) => {
  const form = (name, attributes = '') =>
    `<form onsubmit="return false" ${attributes}><input aria-label="${name}">${counter('mod+s')}</form>`;
  await load(form('Hidden', 'hidden="until-found"') + form('First') + form('Second') + counter('h', 'hidden'));
  await page.keyboard.press('h');
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByLabel('Second').click();
  for (const key of ['ControlOrMeta+s', 'ControlOrMeta+s']) await page.keyboard.press(key);
  expect(await page.locator('button').evaluateAll((all) => all.map(({ value }) => value))).toEqual([
    '0',
    '1',
    '2',
    '1',
  ]);
});

test("a field's hotkey focuses it, and a Mac's Option key is known by its place", async ({ page, load }) => {
  await load(`<input type="search" aria-label="Search" data-x-hotkey="/">${counter('alt+1 alt+n')}`);
  for (const press of [
    { key: '¡', code: 'Digit1' },
    { key: 'Dead', code: 'KeyN' },
  ]) {
    await page.locator('body').dispatchEvent('keydown', { ...press, altKey: true });
  }
  await expect(page.getByText('Count')).toHaveAttribute('value', '2');
  await page.keyboard.type('/ash');
  await expect(page.getByLabel('Search')).toHaveValue('ash');
});
