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
