import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('initials and pictures are squares of their size, also when squeezed', async ({ page, load }) => {
  await load(`<div class="d-flex" style="width: 40px">${example('avatar/sizes')}</div>`);
  const boxes = await Promise.all((await page.getByRole('img').all()).map(boxOf));
  expect(boxes.map(({ width, height }) => `${width}x${height}`)).toEqual(['24x24', '32x32', '48x48', '48x48']);
});

test('a group overlaps along the reading direction', async ({ page, load }) => {
  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    await load(example('avatar/group'), { dir });
    const [first, second] = await Promise.all((await page.getByRole('img').all()).map(boxOf));
    expect((second.left - first.left) * sign).toBeGreaterThan(24);
    expect((second.left - first.left) * sign).toBeLessThan(32);
  }
});
