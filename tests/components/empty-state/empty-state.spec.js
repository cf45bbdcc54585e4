import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('centres its parts, one under the other', async ({ page, load }) => {
  await load(example('empty-state/basic'));
  const boxes = await Promise.all(['svg', 'h2', 'p', 'button'].map((part) => boxOf(page.locator(part))));
  for (const [index, { left, width, top }] of boxes.entries()) {
    expect(left + width / 2).toBeCloseTo(640, 0);
    expect(top).toBeGreaterThan(boxes[index - 1]?.bottom ?? 0);
  }
});
