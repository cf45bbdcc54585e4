import { delay, open } from '../../builds/lazy/support.js';
import { AWKWARD_FIELDS } from '../form/markup.js';
import { chromiumOnly, example, expect, test } from '../../support/fixtures.js';

const posted = (page) =>
  page.evaluate(() => Object.fromEntries([...new FormData(document.forms[0])].filter(([, value]) => value !== '')));
const button = (page, name) => page.getByRole('button', { name, exact: true });
const adder = (target, name = 'Add') =>
  `<button type="button" data-x-toggle="repeater" data-x-target="${target}">${name}</button>`;
const REMOVE = '<button type="button" data-x-dismiss="repeater">Remove</button>';

test('rows are added up to the limit, renumbered, marked, and put back by a reset', async ({ page, load }) => {
  await load(
    example('repeater/basic').replace('</form>', `${AWKWARD_FIELDS}<button type="reset">Reset</button></form>`),
  );
  const add = button(page, 'Add a guest');
  for (const name of ['Ben', 'Cy']) {
    await add.press('Enter');
    await page.keyboard.type(name);
  }
  await expect(add).toHaveAttribute('aria-disabled', 'true');
  await add.press('Enter');
  await expect(page.locator('.RepeaterRow')).toHaveCount(3);

  await button(page, 'Remove').nth(1).click();
  await expect(add).toBeFocused();
  await expect(add).not.toHaveAttribute('aria-disabled');
  await expect(page.getByRole('status')).toHaveText('Row removed');
  await expect(page.getByLabel('Guest').last()).toHaveId('guests-1-name');

  await page.getByLabel('Guest').first().clear();
  await button(page, 'Remove').first().click();
  await expect(page.locator('form:valid')).toHaveCount(1);
  expect(await posted(page)).toEqual({ 'guests-TOTAL_FORMS': '2', 'guests-0-DELETE': '1', 'guests-1-name': 'Cy' });

  await button(page, 'Reset').click();
  await expect(page.locator('.RepeaterRow:visible')).toHaveCount(1);
  expect(await posted(page)).toEqual({ 'guests-TOTAL_FORMS': '1', 'guests-0-name': 'Ada' });
});

test('with no count, an index is the next free one, also in a table and in a list inside a row', async ({
  page,
  load,
}) => {
  const row = (
    index,
  ) => `<tr class="RepeaterRow"><td><input aria-label="Name" name="a[${index}][name]" value="n">${REMOVE}
    <div id="b-${index}" data-x-placeholder="INNER">
      <template><p class="RepeaterRow"><input aria-label="Part" name="a[${index}][b][INNER]" value="p"></p></template>
    </div>${adder(`#b-${index}`, 'Add a part')}</td></tr>`;
  await load(`<form><table><tbody id="rows" data-x-placeholder="NEW">${row(0)}${row(4)}<template>${row('NEW')}</template></tbody></table>
    ${adder('#rows')}<button type="reset">Reset</button></form>`);
  await button(page, 'Add').click();
  await button(page, 'Add a part').last().click();
  await button(page, 'Add a part').last().click();
  await button(page, 'Remove').first().click();
  expect(Object.keys(await posted(page))).toEqual(['a[4][name]', 'a[5][name]', 'a[5][b][0]', 'a[5][b][1]']);
  await button(page, 'Reset').click();
  expect(Object.keys(await posted(page))).toEqual(['a[0][name]', 'a[4][name]']);
});

test('a change of rows is an edit, and a row that arrives marked is hidden', async ({ page, load }) => {
  const row = (value) =>
    `<div class="RepeaterRow"><input name="t[${value}][_destroy]" type="hidden" value="${value}">${REMOVE}</div>`;
  await load(`<form data-x-confirm-leave><div>${row('true')}${row('false')}</div></form>`);
  await expect(page.locator('.RepeaterRow:visible')).toHaveCount(1);
  await button(page, 'Remove').click();
  expect(await posted(page)).toEqual({ 't[true][_destroy]': 'true', 't[false][_destroy]': '1' });
  expect(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(false);
  await page.locator('form').evaluate((form) => form.remove());
});

test('a missing template or count warns once', async ({ page, load, warnings }) => {
  await load(`<div id="a"></div>${adder('#a', 'A')}
    <div id="b" data-x-count="nothing"><template><p class="RepeaterRow">Row</p></template></div>${adder('#b', 'B')}`);
  for (const name of ['A', 'A', 'B', 'B']) await button(page, name).click();
  await expect(page.locator('.RepeaterRow')).toHaveCount(2);
  await expect.poll(() => warnings.length).toBe(2);
  expect(warnings.splice(0)).toEqual([
    expect.stringContaining('no <template>'),
    expect.stringContaining('"nothing" matches no input'),
  ]);
});

const formset = (rows, { initial = rows.length, marker = true, before = '' } = {}) => {
  const rowOf = (index, id, extra = '') => `<div class="RepeaterRow"><label>Row ${index}
    <input name="f-${index}-name" value="${id}"></label><input type="hidden" name="f-${index}-id" value="${id}">
    ${marker ? `<input type="checkbox" name="f-${index}-DELETE" hidden ${extra.includes('marked') ? 'checked' : ''}>` : ''}
    ${extra.includes('error') ? '<ul class="errorlist"><li>In use</li></ul>' : ''}${REMOVE}</div>`;
  return `<form>${before}<input type="hidden" name="f-TOTAL_FORMS" value="${rows.length}">
    <input type="hidden" name="f-INITIAL_FORMS" value="${initial}">
    <div id="rows" data-x-count="f-TOTAL_FORMS">${rows.map(([id, extra], index) => rowOf(index, id, extra)).join('')}
    <template>${rowOf('__prefix__', '')}</template></div>${adder('#rows')}</form>`;
};
const shownRows = (page) => page.locator('.RepeaterRow:visible');

test('the placeholder is filled in text too', async ({ page, load }) => {
  await load(formset([[7]]));
  await button(page, 'Add').click();
  await expect(shownRows(page)).toHaveText([/Row 0/, /Row 1/]);
});

test('a double click removes one row', chromiumOnly('click count'), async ({ page, load }) => {
  await load(formset([[7], [8], [9]]));
  await button(page, 'Remove').first().dblclick();
  await expect(shownRows(page)).toHaveText([/Row 1/, /Row 2/]);
});

test('after Back, a row is deleted only if it is hidden', async ({ page, load, server }) => {
  await load(formset([[7], [8]]));
  await button(page, 'Remove').first().click();
  await page.goto(server.add('/away', 'Away'));
  await page.goBack();
  await expect.poll(async () => [await shownRows(page).count(), (await posted(page))['f-0-DELETE']]).toEqual([1, 'on']);
  expect(await posted(page), 'what the server needs to print the row again').toMatchObject({ 'f-0-name': '7' });
});

test(
  'after Back, a marked row does not show while the pack is on its way',
  chromiumOnly('a route that turns the cache off'),
  async ({ page, server }) => {
    await open(page, server, formset([[7], [8]]));
    await button(page, 'Remove').first().click();
    await expect(shownRows(page)).toHaveCount(1);
    await page.goto(server.add('/away', 'Away'));
    await page.route('**/chunks/*', () => {});
    await page.goBack();
    await expect.poll(async () => (await posted(page))['f-0-DELETE']).toBe('on');
    await expect(page.locator('.RepeaterRow:visible')).toHaveCount(1);
  },
);

test('a double click on Remove before the pack has come removes one row', async ({ page, server }) => {
  const release = delay(server, 'form');
  await open(page, server, formset([[7], [8], [9]]));
  await button(page, 'Remove').first().dblclick();
  release();
  await expect(shownRows(page)).toHaveCount(2);
});

test("a page cache that keeps a row's attributes and drops its mark shows the row again", async ({ page, load }) => {
  await load(formset([[7], [8]]));
  await button(page, 'Remove').first().click();
  await page.locator('form').evaluate((form) => form.setHTMLUnsafe(form.innerHTML));
  await expect(shownRows(page)).toHaveCount(2);
  expect(await posted(page)).toMatchObject({ 'f-0-name': '7' });
});

test('without a field to mark, a stored row stays and says so; one that is not stored goes', async ({
  page,
  load,
  warnings,
}) => {
  await load(formset([[7], [''], [9]], { marker: false, initial: 1 }));
  await button(page, 'Remove').first().click();
  await expect(page.getByRole('status')).toHaveText('This row cannot be removed');
  expect(warnings.splice(0)).toEqual([expect.stringContaining('set can_delete')]);
  await button(page, 'Remove').nth(1).click();
  expect(await posted(page)).toMatchObject({
    'f-0-id': '7',
    'f-1-name': '9',
    'f-TOTAL_FORMS': '2',
    'f-INITIAL_FORMS': '1',
  });
});

for (const [cause, rows, before, isTakenBack] of [
  ['an error in its row', [[7, 'marked error'], [8]], '', true],
  ['an error of the whole set', [[7, 'marked'], [8]], '<ul class="errorlist nonform"><li>Protected</li></ul>', true],
  [
    "another row's error",
    [
      [7, 'marked'],
      [8, 'error'],
    ],
    '',
    false,
  ],
]) {
  test(`a removal that comes back with ${cause} ${isTakenBack ? 'is taken back' : 'stands'}`, async ({
    page,
    load,
  }) => {
    await load(formset(rows, { before }));
    await expect(shownRows(page)).toHaveCount(isTakenBack ? 2 : 1);
    expect((await posted(page))['f-0-DELETE']).toBe(isTakenBack ? undefined : 'on');
  });
}
