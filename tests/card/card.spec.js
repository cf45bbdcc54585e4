import { boxOf, example, expect, test } from '../support/fixtures.js';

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
