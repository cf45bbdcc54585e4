import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('indents a nested list from the start side', async ({ page, load }) => {
  for (const [dir, side, sign] of [
    ['ltr', 'left', 1],
    ['rtl', 'right', -1],
  ]) {
    await load(example('side-nav/basic'), { dir });
    const parent = await boxOf(page.getByRole('link', { name: 'Projects' }));
    const child = await boxOf(page.getByRole('link', { name: 'Active' }));
    expect((child[side] - parent[side]) * sign).toBeGreaterThan(16);
    expect(child.top).toBeGreaterThanOrEqual(parent.bottom);
  }
});

test('stands beside the content, and becomes a panel on a phone', async ({ page, load }) => {
  await load(example('side-nav/responsive'));
  const nav = page.getByRole('navigation');
  expect((await boxOf(nav)).right).toBeLessThan((await boxOf(page.getByRole('heading', { name: 'Profile' }))).left);
  await expect(page.getByRole('button')).toHaveCount(0);

  await page.setViewportSize({ width: 767, height: 640 });
  await expect(nav).toBeHidden();
  await page.getByRole('button', { name: 'Settings' }).press('Enter');
  await expect(page.getByRole('dialog', { name: 'Settings' }).getByRole('link')).toHaveCount(3);
  expect((await boxOf(page.locator('.ModalDialog'))).left).toBe(0);
});

test('a group folds by keyboard without script, and then stands in for its current link', async ({ page, load }) => {
  await load(example('side-nav/groups'), { script: null });
  const [summary, current] = [page.getByText('Catalogue'), page.getByRole('link', { name: 'Products 248' })];
  const fill = await current.evaluate((link) => getComputedStyle(link).backgroundColor);
  await expect(summary).not.toHaveCSS('background-color', fill);
  expect((await boxOf(current)).right - (await boxOf(page.getByText('248'))).right).toBeCloseTo(12);
  await summary.press('Enter');
  await expect(current).toBeHidden();
  await expect(summary).toHaveCSS('background-color', fill);
});
