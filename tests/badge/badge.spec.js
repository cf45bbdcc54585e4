import { boxOf, example, expect, test } from '../support/fixtures.js';

test('each colour differs, and none comes from a surrounding alert', async ({ page, load }) => {
  await load(`<div class="Alert Alert--danger">${example('badge/colors')}</div>`);
  const colors = await page.locator('.Badge').evaluateAll((all) => all.map((badge) => getComputedStyle(badge).color));
  expect(new Set(colors).size).toBe(6);
});

test('a count does not make its button taller', async ({ page, load }) => {
  await load(example('badge/count'));
  expect((await boxOf(page.getByRole('link', { name: 'Inbox 12 unread' }))).height).toBe(40);
});
