import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('is one pixel thick across the page, or down its row', async ({ page, load }) => {
  await load(example('divider/basic') + example('divider/vertical'));
  const [across, down] = await Promise.all((await page.getByRole('separator').all()).map(boxOf));
  expect([across.width, across.height, down.width, down.height]).toEqual([1280, 1, 1, 36]);
});

test('a label stands between two equal lines', async ({ page, load }) => {
  await load(example('divider/label'));
  const [before, after] = await page
    .locator('.Divider')
    .evaluate((divider) => ['::before', '::after'].map((line) => parseFloat(getComputedStyle(divider, line).width)));
  expect(before).toBeGreaterThan(600);
  expect(after).toBeCloseTo(before, 0);
});
