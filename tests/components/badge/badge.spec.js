import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('each colour differs, and none comes from a surrounding alert', async ({ page, load }) => {
  await load(`<div class="Alert Alert--danger">${example('badge/colors')}</div>`);
  const colors = await page.locator('.Badge').evaluateAll((all) => all.map((badge) => getComputedStyle(badge).color));
  expect(new Set(colors).size).toBe(6);
});

test('a count does not make its button taller', async ({ page, load }) => {
  await load(`${example('badge/count')}<button class="Button">Plain</button>`);
  const { height } = await boxOf(page.getByRole('button'));
  expect((await boxOf(page.getByRole('link', { name: 'Inbox 12 unread' }))).height).toBe(height);
});

test('with a dot, only the dot has the colour', async ({ page, load }) => {
  await load(example('badge/dot'));
  const colors = await page
    .locator('.Badge')
    .evaluateAll((all) =>
      all.map((badge) => [getComputedStyle(badge).color, getComputedStyle(badge, '::before').borderTopColor]),
    );
  expect([0, 1].map((part) => new Set(colors.map((pair) => pair[part])).size)).toEqual([1, 4]);
});
