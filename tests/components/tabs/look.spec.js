import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('vertical tabs stand in a column beside their pane, and take Up and Down', async ({ page, load }) => {
  await load(example('tabs/vertical'));
  const [first, second] = [page.getByRole('tab').first(), page.getByRole('tab').nth(1)];
  expect((await boxOf(second)).top).toBe((await boxOf(first)).bottom);
  await first.press('ArrowDown');
  await expect(second).toBeFocused();
  expect((await boxOf(page.locator('#alerts'))).left).toBeGreaterThan((await boxOf(second)).right);
});

test('an inactive pane with classes stays hidden in a browser that lacks until-found', async ({ page, load }) => {
  // Such a browser has only its rule for `hidden`, weaker than any of the page's.
  const head = '<style>@layer { [hidden] { display: none; content-visibility: visible } }</style>';
  await load(
    `${example('tabs/basic').replaceAll('"TabsPane"', '"TabsPane Card d-flex p-4"')}
    <div class="d-grid" hidden="until-found"><a href="#more">More</a></div>`,
    { head },
  );
  await expect(page.locator('#files')).toHaveAttribute('hidden');
  expect((await boxOf(page.locator('#files'))).height).toBeLessThanOrEqual(1);
  expect((await boxOf(page.locator('.d-grid'))).height).toBe(0);
  expect(await page.locator('a').evaluate((link) => link.checkVisibility())).toBe(false);
});
