import { delay, open, posts } from '../../builds/lazy/support.js';
import { boxOf, example, expect, expectAccessible, test } from '../../support/fixtures.js';

const BAR = '<div class="BulkActions"><b data-x-selected-count></b></div>';
const row = (attributes = '', rowAttributes = '') =>
  `<tr ${rowAttributes}><td><input type="checkbox" ${attributes}></td><td>Row</td></tr>`;
const table = (rows, attributes = '') =>
  `<table class="Table"><thead>${row(`data-x-toggle="selectAll" ${attributes}`)}</thead><tbody>${rows}</tbody></table>`;

const states = (page) =>
  page.locator('tbody input').evaluateAll((boxes) => boxes.map(({ checked }) => Number(checked)).join(''));
const countOf = (page) => page.locator('[data-x-selected-count]');

test('sets the column, shows the mixed state and the bar, and clears', async ({ page, load }) => {
  await load(example('table/selection'));
  const [header, bar, first] = [
    page.getByLabel('Select all'),
    page.locator('.BulkActions'),
    page.locator('tbody tr').first(),
  ];
  const place = await boxOf(first);
  await expect(bar).toBeHidden();
  await page.getByLabel('Select order 1048').press('Space');
  await expect(header).toBeChecked({ indeterminate: true });
  await expect(page.getByRole('status')).toHaveText('1 selected');
  await expect(first).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  expect(await boxOf(first)).toEqual(place);
  await expectAccessible(page);

  await header.click();
  await expect(countOf(page)).toHaveText('4');
  await page.getByLabel('Clear the selection').press('Enter');
  await expect(bar).toBeHidden();
  await expect(header).toBeFocused();
  expect(await states(page)).toBe('0000');

  await header.click();
  await first.evaluate((element) => element.remove());
  await expect(countOf(page)).toHaveText('3');
  await header.evaluate(({ form }) => form.reset());
  await expect(bar).toBeHidden();
});

test('Shift-click sets a range either way, past disabled and hidden rows', async ({ page, load }) => {
  const nested = `<tr><td><table>${row()}</table></td></tr>`;
  await load(table(row() + row() + row('disabled') + row('', 'hidden') + nested + row() + row()) + BAR);
  const boxes = page.locator('tbody input');
  await boxes.nth(5).click();
  await boxes.nth(0).click({ modifiers: ['Shift'] });
  expect(await states(page)).toBe('1100010');
  await boxes.nth(1).click();
  await boxes.nth(5).click({ modifiers: ['Shift'] });
  expect(await states(page)).toBe('1000000');
  await page.locator('thead input').click();
  expect(await states(page)).toBe('1100011');
  await expect(page.locator('thead input')).toBeChecked();
  await expect(countOf(page)).toHaveText('4');
});

test("each table has its own bar, and one without takes no other's", async ({ page, load }) => {
  await load(`<div>${table(row())}</div><div>${table(row('checked') + row('checked'))}${BAR}</div>
    ${table(row(), 'data-x-target="#far"')}<div>${BAR.replace('>', ' id="far">')}</div>`);
  await page.locator('thead input').first().click();
  await expect(countOf(page)).toHaveText(['2', '0']);
  await page.locator('thead input').last().click();
  await expect(countOf(page)).toHaveText(['2', '1']);
});

test('a bar also works without a header checkbox', async ({ page, load }) => {
  await load(example('table/selection').replace(/<input[^>]*selectAll[^>]*>/, ''));
  await page.getByLabel('Select order 1047').check();
  await expect(countOf(page)).toHaveText('1');
  await page.getByLabel('Clear the selection').press('Enter');
  await expect(page.locator('.BulkActions')).toBeHidden();
  await expect(page.getByLabel('Select order 1048')).toBeFocused();
});

test('a thousand rows each fire change once, and are read a few times only', async ({ page, load }) => {
  await load(table(row().repeat(1000)) + BAR);
  const tally = await page.evaluateHandle(() => {
    const counts = { changes: 0, reads: 0 };
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'checked');
    Object.defineProperty(HTMLInputElement.prototype, 'checked', {
      set,
      get() {
        counts.reads++;
        return get.call(this);
      },
    });
    document.querySelector('tbody').addEventListener('change', () => counts.changes++);
    return counts;
  });
  await page.locator('thead input').click();
  await expect(countOf(page)).toHaveText('1,000');
  const { changes, reads } = await tally.jsonValue();
  expect(changes).toBe(1000);
  expect(reads).toBeLessThan(10_000);
});

test('outside a table it warns', async ({ load, warnings }) => {
  await load('<input type="checkbox" data-x-toggle="selectAll">');
  await expect.poll(() => warnings.length).toBe(1);
  expect(warnings.splice(0)[0]).toContain('matches no table');
});

test("takes only this column's rows that show, past row spans", async ({ page, load }) => {
  const cells = '<td><input type="checkbox"></td><td><input type="checkbox"></td>';
  await load(`<table><tr><th>Group</th><th><input type="checkbox" data-x-toggle="selectAll"></th><th>Paid</th></tr>
    <tbody id="rows"><tr><td rowspan="2">A</td>${cells}</tr><tr>${cells}</tr>
    <tr style="display: none"><td>B</td>${cells}</tr></tbody></table>`);
  await page.locator('[data-x-toggle]').check();
  expect(await states(page)).toBe('1' + '10' + '10' + '00');
});

test('Enter on a checkbox runs no action, and Shift on a label takes a range', async ({ page, load }) => {
  const labelled = (name) => `<tr><td><label><input type="checkbox"> ${name}</label></td></tr>`;
  await load(
    `<form onsubmit="this.append('Sent'); return false">${table(['A', 'B', 'C'].map(labelled).join(''))}<button>Archive</button></form>`,
  );
  await page.getByText('A', { exact: true }).click();
  await page.keyboard.press('Enter');
  await page.getByText('C', { exact: true }).click({ modifiers: ['Shift'] });
  expect(await states(page)).toBe('111');
  await expect(page.locator('form')).not.toContainText('Sent');
});

test('a script that checks many rows has the column read once, not once for each', async ({ page, load }) => {
  await load(table(row().repeat(300)) + BAR);
  const reads = await page.evaluate(async () => {
    const [element] = document.getElementsByTagName('table');
    const { rows } = element;
    let count = 0;
    Object.defineProperty(element, 'rows', { get: () => ++count && rows });
    for (const box of element.querySelectorAll('tbody input')) box.click();
    await new Promise(setTimeout);
    return count;
  });
  await expect(countOf(page)).toHaveText('300');
  expect(reads).toBeLessThan(5);
});

test("Enter on a row's checkbox runs no action, also before the pack has come", async ({ page, server }) => {
  const release = delay(server, 'page');
  await open(page, server, example('table/selection'));
  await page.getByLabel('Select order 1047').check();
  await page.keyboard.press('Enter');
  release();
  await expect(countOf(page)).toHaveText('1');
  await page.getByLabel('Select order 1046').check();
  await page.getByRole('button', { name: 'Archive' }).click();
  await expect.poll(() => posts(server).map(decodeURIComponent)).toEqual(['ids[]=1047&ids[]=1046&action=archive']);
});
