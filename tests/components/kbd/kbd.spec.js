import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('keys do not make their line taller', async ({ page, load }) => {
  await load(`${example('kbd/basic')}<p>Plain</p>`);
  const [withKeys, plain] = await Promise.all((await page.locator('p').all()).map(boxOf));
  expect(withKeys.height).toBeLessThanOrEqual(plain.height + 1);
});
