import { boxOf, chromiumOnly, example, expect, test } from '../../support/fixtures.js';

const textBox = (cell) =>
  cell.evaluate((element) => {
    const range = new Range();
    range.selectNodeContents(element);
    return range.getBoundingClientRect().toJSON();
  });

test('numbers line up on their last digit in either direction', async ({ page, load }) => {
  for (const dir of ['ltr', 'rtl']) {
    await load(example('table/basic'), { dir });
    const [short, long] = await Promise.all(['950.00', '21,075.50'].map((text) => textBox(page.getByText(text))));
    expect(short.right).toBeCloseTo(long.right, 0);
  }
});

test('a wide table scrolls by keyboard, and the page does not', async ({ page, load }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await load(example('table/basic').replace('Budget', 'Budget <span class="sr-only">in euros</span>'));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => page.getByRole('region').evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(0);
});

test('a sticky header stays in view and never covers the focus', async ({ page, load }) => {
  await load(example('table/sticky'), { head: '<style>main { --table-max-height: 200px }</style>' });
  await page.getByRole('link').last().focus();
  const wrapper = await boxOf(page.getByRole('region'));
  const header = await boxOf(page.locator('thead'));
  expect(wrapper.height).toBe(200);
  expect(header.top).toBeCloseTo(wrapper.top + 1, 0);
  for (let step = 0; step < 10; step++) {
    await page.keyboard.press('Shift+Tab');
    expect((await boxOf(page.locator(':focus'))).top).toBeGreaterThanOrEqual(header.bottom);
  }
});

test('each aria-sort value has its own mark, and the whole cell sorts', async ({ page, load }) => {
  await load(example('table/sortable'));
  const header = page.getByRole('columnheader', { name: 'Changed', exact: true });
  const looks = new Set();
  for (const value of ['none', 'ascending', 'descending']) {
    await header.evaluate((cell, sort) => (cell.ariaSort = sort), value);
    looks.add((await header.screenshot()).toString('base64'));
  }
  expect(looks.size).toBe(3);
  const { right, top } = await boxOf(header);
  await page.mouse.click(right - 4, top + 4);
  await expect(page).toHaveURL(/sort=changed$/);
});

test('compact rows are shorter', async ({ page, load }) => {
  await load(example('table/basic') + example('table/basic').replace('Table--hover', 'Table--compact'));
  const [regular, compact] = await Promise.all((await page.locator('tbody').all()).map(boxOf));
  expect(compact.height).toBeLessThan(regular.height * 0.75);
});

test.describe('with emulated media', chromiumOnly('media emulation'), () => {
  test('all of eight columns fit on paper', async ({ page, load }) => {
    const values = ['INV-1048', 'Brightwater Labs', 'accounts@example.com', 'Sam Rivera', 'Overdue', 'June 25, 2026'];
    const cells = [...values, '$14,860.00', '$2,972.00'].map((value) => `<td>${value}</td>`).join('');
    await page.setViewportSize({ width: 700, height: 1000 });
    await load(`<div class="TableWrapper"><table class="Table text-nowrap">
      <thead><tr>${'<th>Column name</th>'.repeat(8)}</tr></thead><tr>${cells}</tr></table></div>`);
    expect((await boxOf(page.locator('td').last())).right).toBeGreaterThan(700);
    await page.emulateMedia({ media: 'print' });
    expect((await boxOf(page.locator('td').last())).right).toBeLessThanOrEqual(700);
    await expect(page.locator('.TableWrapper')).toHaveCSS('overflow-x', 'visible');
  });

  test('every row of a sticky table is printed', async ({ page, load }) => {
    await page.emulateMedia({ media: 'print' });
    await load(example('table/sticky'));
    expect((await boxOf(page.getByRole('region'))).height).toBe((await boxOf(page.locator('table'))).height);
  });
});

test('rows are 44 px, with or without a button, and comfortable ones have the roomier padding', async ({
  page,
  load,
}) => {
  const table = (attributes) => `<table class="Table" ${attributes}><tr><td>Text</td></tr>
    <tr><td><button class="Button Button--small">Edit</button></td></tr><tr><td>Last</td></tr></table>`;
  await load(table('') + table('data-x-density="comfortable"') + table('style="--table-padding: 2px 4px"'));
  const heights = await page.locator('tr:not(:last-child)').evaluateAll((rows) => rows.map((row) => row.offsetHeight));
  expect(heights).toEqual([44, 44, 46, 57, 26, 37]);
});

test('a plain table in a cell is left alone', async ({ page, load }) => {
  const plain = `<table class="plain"><caption>Sizes</caption><thead><tr><th aria-sort="none">Size</th></tr></thead>
    <tbody><tr><td><input type="checkbox" checked></td></tr></tbody><tfoot><tr><td>All</td></tr></tfoot></table>`;
  await load(`${plain}<table class="Table Table--hover Table--stickyColumn"><tr><td>${plain}</td></tr></table>`);
  const [alone, nested] = await page.locator('.plain').evaluateAll((tables) =>
    tables.map((table) =>
      [...table.querySelectorAll('*')].map((part) => {
        const { padding, borderBottomWidth, backgroundColor, fontWeight, position } = getComputedStyle(part);
        return [
          padding,
          borderBottomWidth,
          backgroundColor,
          fontWeight,
          position,
          getComputedStyle(part, '::after').content,
        ];
      }),
    ),
  );
  expect(nested).toEqual(alone);
  await expect(page.locator('.Table > tbody > tr')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
});

test('sticky columns stay at the start side, and take the tint of a checked row', async ({ page, load }) => {
  await page.setViewportSize({ width: 480, height: 720 });
  for (const [dir, side] of Object.entries({ ltr: 'left', rtl: 'right' })) {
    await load(example('pages/filtered-table'), { dir });
    const cells = page.locator('tbody tr:first-child > *');
    const edges = () => Promise.all([0, 1, 2].map(async (index) => Math.round((await boxOf(cells.nth(index)))[side])));
    const before = await edges();
    await page.locator('.TableWrapper').evaluate((box, by) => box.scrollBy(by, 0), dir === 'ltr' ? 100 : -100);
    expect((await edges()).map((edge, index) => Math.abs(edge - before[index]))).toEqual([0, 0, 100]);
  }
  const fill = () =>
    page
      .getByRole('rowheader')
      .first()
      .evaluate((cell) => getComputedStyle(cell).backgroundColor);
  const plain = await fill();
  expect(plain).toMatch(/^rgb\(/);
  await page.getByLabel('Select INV-1048').check();
  expect(await fill()).not.toBe(plain);
  // Under the pointer the whole row darkens alike, and the column's line runs to the last row.
  const fills = await page
    .locator('tbody tr:hover > *')
    .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell).background));
  expect(new Set(fills).size).toBe(1);
  await expect(page.getByRole('rowheader').last()).toHaveCSS('border-inline-end-width', '1px');
});
