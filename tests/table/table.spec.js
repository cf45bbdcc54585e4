import { boxOf, chromiumOnly, example, expect, test } from '../support/fixtures.js';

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

test.describe(() => {
  chromiumOnly('media emulation');

  test('every row of a sticky table is printed', async ({ page, load }) => {
    await page.emulateMedia({ media: 'print' });
    await load(example('table/sticky'));
    expect((await boxOf(page.getByRole('region'))).height).toBeGreaterThan((await boxOf(page.locator('table'))).height);
  });
});
