import { example, expect, test } from '../../support/fixtures.js';

const PAGE = `${example('copy/basic')}<pre id="code">a &lt; b\n  c</pre>
  <button data-x-toggle="copy" data-x-target="#code" data-x-copied-message="Kopiert">Code</button><textarea></textarea>`;

async function expectClipboard(page, text) {
  await page.locator('textarea').fill('');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.locator('textarea')).toHaveValue(text);
}

test("copies a field's value or an element's text, and says so for a moment", async ({ page, load }) => {
  await load(PAGE);
  const button = page.getByRole('button', { name: 'Copy', exact: true });
  await button.press('Enter');
  await expect(page.getByRole('status')).toHaveText('Copied');
  expect(await button.evaluate((element) => getComputedStyle(element, '::before').content)).toMatch(/Copied|attr/);
  await expectClipboard(page, 'https://example.com/join/7f3a');

  await page.getByText('Code').click();
  await expect(page.getByRole('status')).toHaveText('Kopiert');
  await expectClipboard(page, 'a < b\n  c');
  await expect(button).not.toHaveAttribute('data-x-copy-status');
});

test('copies without the clipboard API, and else says that it failed and selects the text', async ({ page, load }) => {
  await load(PAGE.replace('7f3a', 'plain'));
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('status')).toHaveText('Copied');
  await expect(page.getByRole('button', { name: 'Copy' })).toBeFocused();

  await expectClipboard(page, 'https://example.com/join/plain');

  await page.evaluate(() => (document.execCommand = () => false));
  await page.getByText('Code').click();
  await expect(page.getByRole('status')).toHaveText('Could not copy');
  expect(await page.evaluate(() => getSelection().toString())).toContain('a < b');
});

test("copies a select's value, and keeps the indent of a first line", async ({ page, load }) => {
  await load(`<select id="size"><option value="s">Small<option value="l" selected>Large</select><pre id="code">  a\n  b\n</pre>
    <button data-x-toggle="copy" data-x-target="#size">Size</button><button data-x-toggle="copy" data-x-target="#code">Code</button><textarea></textarea>`);
  for (const [name, text] of [
    ['Size', 'l'],
    ['Code', '  a\n  b'],
  ]) {
    await page.getByText(name).click();
    await expect(page.getByText(name)).toHaveAttribute('data-x-copy-status');
    await expectClipboard(page, text);
  }
});
