import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('the whole card chooses, and shows it', async ({ page, load }) => {
  await load(example('choice-card/radios'));
  const cards = page.locator('.ChoiceCard');
  const chosen = await cards.nth(1).evaluate((card) => getComputedStyle(card).borderTopColor);
  const { right, bottom } = await boxOf(cards.first());
  await page.mouse.click(right - 8, bottom - 8);
  await expect(page.getByRole('radio', { name: 'On receipt' })).toBeChecked();
  await expect(cards.first()).toHaveCSS('border-top-color', chosen);
  await expect(cards.nth(1)).not.toHaveCSS('border-top-color', chosen);
});
