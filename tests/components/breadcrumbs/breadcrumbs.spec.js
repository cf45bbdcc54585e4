import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('separators are not read out, and a long trail wraps', async ({ page, load }) => {
  await page.setViewportSize({ width: 200, height: 400 });
  await load(example('breadcrumbs/basic'));
  const items = page.getByRole('listitem');
  expect(await items.first().ariaSnapshot()).toBe('- listitem:\n  - link "Workspace":\n    - /url: "#workspace"');
  const [first, , last] = await Promise.all((await items.all()).map(boxOf));
  expect(last.top).toBeGreaterThanOrEqual(first.bottom);
  expect(last.right).toBeLessThanOrEqual(200);
});
