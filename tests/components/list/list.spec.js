import { boxOf, example, expect, test } from '../../support/fixtures.js';

test("a title's link covers its row, but not the controls at its end", async ({ page, load }) => {
  await load(example('list/links'));
  await page.getByRole('button', { name: 'Invite again' }).click();
  await expect(page).not.toHaveURL(/#/);
  const { left, top } = await boxOf(page.getByRole('listitem').nth(1));
  await page.mouse.click(left + 4, top + 4);
  await expect(page).toHaveURL(/#bo$/);
});
