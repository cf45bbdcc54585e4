import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('sizes are 32, 36 and 44 px, on buttons and links alike', async ({ page, load }) => {
  await load(example('button/sizes'));
  const boxes = await Promise.all((await page.locator('.Button').all()).map(boxOf));
  expect(boxes.map(({ height }) => height)).toEqual([32, 36, 44, 36, 36]);
  expect(boxes.at(-1).width).toBe(36);
});

test('a loading button keeps its width and name; a block one fills the line', async ({ page, load }) => {
  await load(example('button/states'));
  const loading = page.getByRole('button', { name: 'Saving' });
  const { width } = await boxOf(loading);
  await loading.evaluate((button) => button.classList.remove('Button--loading'));
  expect((await boxOf(loading)).width).toBe(width);
  expect((await boxOf(page.getByText('Load more'))).width).toBe(1280);
});

test('a long label wraps inside a narrow screen', async ({ page, load }) => {
  await page.setViewportSize({ width: 320, height: 480 });
  await load(`<button class="Button">${'Send the invitation '.repeat(8)}</button>`);
  const { width, height } = await boxOf(page.locator('button'));
  expect(width).toBeLessThanOrEqual(320);
  expect(height).toBeGreaterThan(40);
});

test('a group rounds only its outer corners, mirrored in RTL', async ({ page, load }) => {
  await load(example('button/group'), { dir: 'rtl' });
  await expect(page.getByText('Day')).toHaveCSS('border-radius', '0px 8px 8px 0px');
  await expect(page.getByText('Week')).toHaveCSS('border-radius', '0px');
  await expect(page.getByText('Month')).toHaveCSS('border-radius', '8px 0px 0px 8px');
});
