import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('markers stand in one line at the start side, clear of the text, each in its tone', async ({ page, load }) => {
  await load(example('timeline/basic'), { dir: 'rtl' });
  const markers = page.locator('.Timeline__marker');
  const boxes = await Promise.all((await markers.all()).map(boxOf));
  expect(boxes.map(({ right }) => right)).toEqual([1280, 1280, 1280, 1280]);
  expect((await boxOf(page.locator('time').first())).right).toBeLessThan(boxes[0].left);
  expect(new Set(await markers.evaluateAll((all) => all.map((marker) => getComputedStyle(marker).color))).size).toBe(3);
});
