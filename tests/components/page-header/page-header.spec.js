import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('actions stand opposite the title, and under it on a phone', async ({ page, load }) => {
  await load(example('page-header/basic'));
  const boxes = () => Promise.all(['nav', 'h1', '.PageHeader__actions'].map((part) => boxOf(page.locator(part))));
  const [breadcrumbs, title, actions] = await boxes();
  expect(title.top).toBeGreaterThan(breadcrumbs.bottom);
  expect([actions.top < title.bottom, Math.round(actions.right)]).toEqual([true, 1280]);
  await page.setViewportSize({ width: 320, height: 640 });
  const [, narrowTitle, narrowActions] = await boxes();
  expect(narrowActions.top).toBeGreaterThan(narrowTitle.bottom);
});
