import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('the figure is larger than its label, and starts in line with it', async ({ page, load }) => {
  await load(example('stat/cards'));
  const [card, label, value] = await Promise.all(['dl', 'dt', 'dd'].map((part) => boxOf(page.locator(part).first())));
  expect([label.left, value.left]).toEqual([card.left + 21, card.left + 21]);
  expect(value.height).toBeGreaterThan(label.height * 1.4);
});
