import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('footers line up in cards of one row', async ({ page, load }) => {
  const card = example('card/basic');
  await load(`<div class="d-flex">${card}${card.replace('<p>', '<p>One<br>Two<br>')}</div>`);
  const [short, tall] = await Promise.all((await page.locator('.Card__footer').all()).map(boxOf));
  expect(short.top).toBe(tall.top);
});

test('a table runs from edge to edge, its text in line with the title', async ({ page, load }) => {
  await load(example('card/table'));
  const [card, table, title] = await Promise.all(['.Card', 'table', 'h2'].map((part) => boxOf(page.locator(part))));
  expect(table.width).toBe(card.width - 2);
  await expect(page.getByText('Number')).toHaveCSS('padding-left', `${title.left - table.left}px`);
});

test('text is 14 px unless comfortable, and a description stands under its title', async ({ page, load }) => {
  await load(`${example('card/description')}<div data-x-density="comfortable"><div class="Card"><div class="Card__header">
    <h2 class="Card__title">Bare</h2><p class="Card__description">No wrapper</p></div><p class="Card__body">Text</p></div></div>`);
  for (const [index, size] of ['14px', '16px'].entries()) {
    await expect(page.locator('.Card__body').nth(index)).toHaveCSS('font-size', size);
    const title = await boxOf(page.locator('.Card__title').nth(index));
    const description = await boxOf(page.locator('.Card__description').nth(index));
    expect(description.left).toBe(title.left);
    expect(description.top).toBeGreaterThanOrEqual(title.bottom);
  }
  expect((await boxOf(page.getByRole('button'))).right).toBeGreaterThan(1240);
});
