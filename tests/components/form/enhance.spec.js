import { boxOf, example, expect, test } from '../../support/fixtures.js';
import { WAYS_IN } from '../../support/ways-in.js';
import { formOf, SUMMARY } from './markup.js';

const options = (count) => Array.from({ length: count }, (_, index) => `<option>Item ${index + 1}`).join('');
const field = (name, control) =>
  `<div><label for="${name}">${name}</label>${control.replace(/^<\w+/, `$& id="${name}" name="${name}"`)}</div>`;

const EACH_KIND = [
  field('select', '<select multiple><option>a</select>'),
  field('datePicker', '<input type="datetime-local">'),
  field('password', '<input type="password">'),
  field('fileDrop', '<input type="file">'),
].join('');

/** The controls that have a part of Oriel's after them. */
const enhancedIn = (page) =>
  page.locator('[name]:has(+ [data-oriel-generated])').evaluateAll((controls) => controls.map(({ name }) => name));

for (const [way, open] of Object.entries(WAYS_IN)) {
  test(`through ${way}, bare controls get their plugins and post as before`, async ({ page, load, server }) => {
    server.add('/saved', 'Saved');
    await open({ page, load, server }, example('form/enhanced').replace('#saved', '/saved'));
    await page.getByLabel('Name').fill('Ada');
    await page.locator('#member-password').fill('open sesame');
    await page.getByRole('button', { name: 'Show password' }).click();
    await expect(page.locator('#member-password')).toHaveAttribute('type', 'text');
    await page.getByRole('combobox', { name: 'Country' }).click();
    await page.keyboard.type('gha');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Remove Czech' }).click();
    await page.getByRole('button', { name: /^Change date/ }).click();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await page
      .locator('#member-photo')
      .setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('x') });
    await expect(page.getByRole('button', { name: 'Remove me.png' })).toBeVisible();
    await page.getByRole('button', { name: 'Join' }).click();
    await expect(page).toHaveURL(
      /\?name=Ada&password=open\+sesame&country=Ghana&languages=Greek&plan=Monthly&start=2027-03-05&photo=me.png$/,
    );
  });
}

test('the attribute and the page choose the kinds, and a wrong name is reported', async ({ page, load, warnings }) => {
  const all = ['select', 'datePicker', 'password', 'fileDrop'];
  const head = `<meta name="oriel-config" content='{"form": {"enhance": true}}'>`;
  for (const [attributes, expected, pageOptions] of [
    ['', []],
    ['data-x-enhance="True"', all],
    ['data-x-enhance="select datepicker"', ['select', 'datePicker']],
    ['data-x-enhance="password, fileDrop"', ['password', 'fileDrop']],
    ['', all, { head }],
    ['data-x-enhance="false"', [], { head }],
    ['data-x-enhance="selekt"', []],
  ]) {
    await load(formOf(EACH_KIND, attributes) + field('outside', '<input type="date">'), pageOptions);
    expect(await enhancedIn(page), attributes).toEqual(expected);
  }
  expect(warnings.splice(0)).toEqual([expect.stringContaining('any of select, datePicker, password, fileDrop')]);
});

test("a control's own attributes and parts win, and short lists and parts of dates stay native", async ({
  page,
  load,
}) => {
  const controls = {
    ten: `<select>${options(10)}</select>`,
    eleven: `<select>${options(11)}</select>`,
    none: `<select data-x-toggle="none">${options(11)}</select>`,
    unsearched: `<select data-x-search="false">${options(11)}</select>`,
    listBox: `<select size="5">${options(11)}</select>`,
    asked: `<select data-x-search>${options(2)}</select>`,
    chipless: `<select multiple data-x-config='{"chips": false}'><option selected>a</select>`,
    born_month: `<select>${options(12)}</select><select name="born_day" aria-label="Day">${options(31)}</select>`,
    model_year: `<select>${options(30)}</select>`,
    own: '<input type="password"><button type="button" data-x-toggle="password" data-x-target="#own">Show</button>',
  };
  const rows = Object.entries(controls).map(([name, control]) => field(name, control));
  await load(formOf(`${rows.join('')}<toggle-password><input type="password"></toggle-password>`, 'data-x-enhance'));
  expect(await enhancedIn(page)).toEqual(['eleven', 'asked', 'chipless', 'model_year']);
  await expect(page.locator('.Tag')).toHaveCount(0);
  await expect(page.locator('.PasswordToggle')).toHaveCount(1);

  await page.locator('#ten').evaluate((select) => select.add(new Option('One more')));
  await expect(page.locator('#ten + .SelectTrigger')).toBeVisible();
});

test('a row that is added is enhanced, and its errors are read with what stands in for its controls', async ({
  page,
  load,
}) => {
  const row = EACH_KIND.replaceAll(/(id|for|name)="/g, '$&rows-__prefix__-');
  const error = '<p class="Field__error">Wrong.</p>';
  await load(
    formOf(
      `${SUMMARY}${EACH_KIND.replaceAll('</div>', `${error}</div>`)}
      <div id="rows"><template><div class="RepeaterRow">${row}</div></template></div>
      <button type="button" data-x-toggle="repeater" data-x-target="#rows">Add</button>`,
      'data-x-enhance',
    ),
  );
  await expect(page.locator('.ErrorSummary li')).toHaveText(
    ['select', 'datePicker', 'password', 'fileDrop'].map((name) => `${name}: Wrong.`),
  );
  await expect(page.getByRole('combobox', { name: 'select' })).toHaveAccessibleDescription('Wrong.');
  await page.getByRole('button', { name: 'Add' }).click();
  await expect.poll(() => enhancedIn(page)).toHaveLength(8);
  await expect(page.locator('.RepeaterRow .SelectTrigger')).toBeFocused();
});

for (const dir of ['ltr', 'rtl']) {
  test(`${dir}: the buttons lie on their fields' ends and take no room, in any row`, async ({ page, load }) => {
    const rows = ['password', 'date'].flatMap((type) => [
      `<p><label>a</label><input type="${type}"></p>`,
      `<div class="Field"><label class="Field__label">a</label><input class="Input" type="${type}"></div>`,
      `<table><tr><th><label>a</label></th><td><input type="${type}"></td></tr></table>`,
      `<label>a</label><input type="${type}"><label>b</label><input>`,
    ]);
    const tops = () =>
      page.locator('input').evaluateAll((inputs) => inputs.map((one) => Math.round(one.getBoundingClientRect().top)));
    await load(formOf(rows.join('')), { dir });
    const bare = await tops();
    await load(formOf(rows.join(''), 'data-x-enhance'), { dir });
    expect(await tops()).toEqual(bare);
    for (const input of await page.locator('input[type]').all()) {
      const [box, button] = [await boxOf(input), await boxOf(input.locator('+ button'))];
      const toEnd = dir === 'ltr' ? box.right - button.right : button.left - box.left;
      expect([button.top - box.top, toEnd, box.bottom - button.bottom].map(Math.round)).toEqual([4, 4, 4]);
    }
  });
}
