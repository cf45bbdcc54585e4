import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('fields and buttons share one row, and wrap on a phone', async ({ page, load }) => {
  await load(example('toolbar/basic'));
  const boxes = async () => Promise.all((await page.locator('.Toolbar > *').all()).map(boxOf));
  const wide = await boxes();
  expect(new Set(wide.map(({ top }) => top)).size).toBe(1);
  expect(wide.at(-1).right).toBe(1280);
  await page.setViewportSize({ width: 320, height: 640 });
  expect(Math.max(...(await boxes()).map(({ right }) => right))).toBe(320);
});
