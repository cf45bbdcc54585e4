import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('removing a tag by keyboard drops its value and moves the focus on', async ({ page, load }) => {
  await load(`<form>${example('tag/removable')}</form>`);
  const { width, height } = await boxOf(page.getByRole('button', { name: 'Remove Billing' }));
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Remove Mobile' })).toBeFocused();
  expect(await page.locator('form').evaluate((form) => new FormData(form).getAll('tags[]'))).toEqual(['mobile']);
});

test('a long word wraps inside the tag', async ({ page, load }) => {
  await load(`<span class="Tag">${'long'.repeat(100)}</span>`);
  expect((await boxOf(page.locator('.Tag'))).width).toBeLessThanOrEqual(1280);
});
