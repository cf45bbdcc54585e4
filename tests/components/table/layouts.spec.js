import { boxOf, chromiumOnly, example, expect, test } from '../../support/fixtures.js';
import { LONG } from './long.js';

const isLaidOut = (cell) => cell.checkVisibility({ contentVisibilityAuto: true });

test('a long table skips far rows, and can still be searched and selected', async ({ page, load }) => {
  await load(LONG);
  const [head, first] = await Promise.all(['Status', 'Paid'].map((text) => boxOf(page.getByText(text).first())));
  expect([first.left, first.height]).toEqual([head.left, 44]);
  expect(first.left).toBe(1 + 14 * 16);
  expect(await page.getByText('Row 199.').evaluate(isLaidOut)).toBe(false);
  await page.getByLabel('All').check();
  await expect(page.locator('tbody :checked')).toHaveCount(200);
  expect(await page.evaluate(() => window.find('Row 199.'))).toBe(true);
  await page.getByText('Row 199.').evaluate((cell) => cell.scrollIntoView());
  await expect(page.getByText('Row 199.')).toBeInViewport();
  await expect(page.getByText('Status')).toBeInViewport();
});

test('rows stack by the width of the wrapper, and keep their sorting', async ({ page, load }) => {
  const table = example('table/stack').replace('>Status<', '><a class="Table__sort" href="#sort">Status</a><');
  for (const [width, isStacked] of [
    [563, false],
    [562, true],
  ]) {
    await load(`<div style="width: ${width}px">${table}</div>`);
    const [name, amount] = await Promise.all(['Alder & Finch', '$4,860.00'].map((text) => boxOf(page.getByText(text))));
    expect(amount.top >= name.bottom).toBe(isStacked);
    const label = await page.getByText('$4,860.00').evaluate((cell) => getComputedStyle(cell, '::before').content);
    expect(label !== 'none').toBe(isStacked);
  }
  await page.getByRole('link').click();
  await expect(page).toHaveURL(/#sort$/);
});

test('every second row is tinted, its sticky cell too', async ({ page, load }) => {
  await load(example('table/basic').replace('Table--hover', 'Table--striped Table--stickyColumn'));
  const fillOf = (selector) => page.locator(selector).evaluate((part) => getComputedStyle(part).backgroundColor);
  const stripe = await fillOf('tbody > :nth-child(2)');
  expect(await fillOf('tbody > :nth-child(1)')).not.toBe(stripe);
  expect(await fillOf('tbody > :nth-child(2) > :first-child')).toBe(stripe);
});

test('wrapped text keeps 8 px from the lines, and a sticky column leaves room on a phone', async ({ page, load }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await load(`<div class="TableWrapper"><table class="Table Table--stickyColumn text-nowrap"><thead><tr><td></td></tr></thead>
    <tr><th>Alder and Finch Wholesale Garden Supplies Limited</th>${'<td>$4,860.00</td>'.repeat(5)}</tr></table></div>`);
  await expect(page.locator('th')).toHaveCSS('padding-top', '8px');
  expect((await boxOf(page.locator('th'))).width).toBeLessThan(180);
  await expect(page.locator('thead td')).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
});

test('a small button leaves its row 44 px high, also in a wrapper', async ({ page, load }) => {
  const button = '<button class="Button Button--small">Edit</button>';
  const cells = [
    `<div class="Flex">${button}</div>`,
    `<div class="Flex"><form>${button}</form></div>`,
    `<div class="Flex"><div class="ButtonGroup">${button}</div></div>`,
  ];
  await load(`<table class="Table">${cells.map((cell) => `<tr><td>${cell}</td></tr>`).join('')}</table>`);
  expect(await page.locator('tr').evaluateAll((rows) => rows.map((row) => row.offsetHeight))).toEqual([44, 44, 44]);
});

test('paper gets every row of a long table', chromiumOnly('media emulation'), async ({ page, load }) => {
  await page.emulateMedia({ media: 'print' });
  await load(LONG);
  expect(await page.getByText('Row 199.').evaluate(isLaidOut)).toBe(true);
});
