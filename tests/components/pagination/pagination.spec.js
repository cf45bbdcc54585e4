import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('Tab skips the disabled link and the gap', async ({ page, load }) => {
  await load(example('pagination/basic'));
  for (const name of ['1', '2', '3', '12', 'Next']) {
    await page.keyboard.press('Tab');
    await expect(page.getByRole('link', { name, exact: true })).toBeFocused();
    const { width, height } = await boxOf(page.locator(':focus'));
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
  }
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/page=2$/);
});

test('arrows turn round in a right-to-left page', async ({ page, load }) => {
  await load(example('pagination/basic'), { dir: 'rtl' });
  await expect(page.locator('[rel=next] svg')).toHaveCSS('scale', '-1 1');
});
