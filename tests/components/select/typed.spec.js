// What was typed or pasted is what is posted.
import { expect, test } from '../../support/fixtures.js';
import { activeLabel, optionsOf, paste, posted, selectOf, triggerOf } from './support.js';

const OPTIONS =
  '<option value="1" selected>billing</option><option value="2">onboarding</option><option value="3">Acme, Inc.</option>';
const TAGS = 'multiple data-x-chips data-x-create';
const formOf = (attributes, options = OPTIONS) =>
  `<form style="width:220px"><div style="padding-inline-start:160px"><button>Top</button></div>${selectOf(options, attributes)}</form>`;
const search = (page) => page.locator('.MenuSearch');
const notice = (page) => page.locator('.MenuNotice');
const expectPosted = (page, values) => expect.poll(() => posted(page)).toEqual(values);

test('typing a chosen name keeps it, and the arrows still lead to taking it away', async ({ page, load }) => {
  for (const attributes of [TAGS, 'multiple data-x-search']) {
    await load(formOf(attributes));
    await triggerOf(page).click();
    await page.keyboard.type('Billing\nbill');
    if (attributes !== TAGS) await page.keyboard.press('Enter');
    expect(await posted(page)).toEqual(['1']);
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect(await posted(page)).toEqual([]);
  }
});

test('a typed tag is posted by a slow click on Save, although its chip needs a new line', async ({ page, load }) => {
  await load(
    `<form><div style="width:220px">${selectOf(OPTIONS, TAGS)}</div><button style="margin-left:600px">Save</button></form>`,
  );
  await triggerOf(page).click();
  await page.keyboard.type('a rather long tag');
  await page.getByText('Save').click({ delay: 100 });
  await expect(page).toHaveURL(/\?field=1&field=a\+rather\+long\+tag$/);
});

test('Tab and a shortcut for Save add the text; Escape, a reset and a choice from its hits do not', async ({
  page,
  load,
}) => {
  await load(formOf(TAGS));
  await page.evaluate(() => addEventListener('submit', (event) => event.preventDefault()));
  for (const [text, end, values] of [
    ['gone', () => page.keyboard.press('Escape'), ['1']],
    ['gone', () => page.evaluate(() => document.forms[0].reset()), ['1']],
    ['oak', () => page.keyboard.press('Tab'), ['1', 'oak']],
    ['onb', () => page.getByRole('option', { name: 'onboarding' }).click(), ['1', '2', 'oak']],
    ['elm', () => page.getByText('Top').evaluate((button) => button.click()), ['1', '2', 'oak', 'elm']],
  ]) {
    await triggerOf(page).click();
    await page.keyboard.type(text);
    await end();
    expect(await posted(page), text).toEqual(values);
    await page.mouse.click(900, 600);
    await expect(page.locator('.Tag')).toHaveCount(values.length);
  }
});

test('a name with a comma can be typed', async ({ page, load }) => {
  for (const [attributes, text, values] of [
    ['data-x-create', 'Acme, Inc.\n', ['3']],
    ['data-x-create', 'Doe, Ann\n', ['Doe, Ann']],
    [TAGS, 'acme, inc.\n"Doe, Ann",Acme, oak;', ['1', '3', 'Doe, Ann', 'Acme', 'oak']],
  ]) {
    await load(formOf(attributes));
    await triggerOf(page).click();
    await page.keyboard.type(text);
    await expectPosted(page, values);
  }
});

test('lists from mail programs and spreadsheets are pasted with one change each', async ({ page, load }) => {
  await load(formOf(TAGS, ''));
  await page.evaluate(() => {
    window.changes = 0;
    document.forms[0].onchange = () => window.changes++;
  });
  await triggerOf(page).click();
  await paste(page, 'a@example.org; b@example.org');
  await paste(page, 'Doe, Ann\r\nRoe, Ben\r\n');
  const values = ['a@example.org', 'b@example.org', 'Doe, Ann', 'Roe, Ben'];
  await expect(page.locator('.Tag')).toHaveText(values);
  expect([await posted(page), await page.evaluate(() => window.changes)]).toEqual([values, 2]);
});

test('what is past max is left out, and said', async ({ page, load }) => {
  await load(formOf(`${TAGS} data-x-max="2"`, ''));
  await triggerOf(page).click();
  await paste(page, 'ash, elm, oak, yew');
  await expect(notice(page)).toHaveText('Left out: oak, yew Choose up to 2');
  await expect(page.locator('.Menu').getByRole('status')).toContainText('Left out: oak, yew');
  await expect(search(page)).toHaveValue('');
  await page.keyboard.press('Tab');
  expect(await posted(page)).toEqual(['ash', 'elm']);
});

test('without create, a paste chooses the names that exist once, also on the closed field', async ({ page, load }) => {
  const twins = '<option value="4">Ann</option><option value="5">Ann</option>';
  await load(formOf('multiple data-x-chips', OPTIONS + twins));
  await triggerOf(page).focus();
  await paste(page, 'Acme, Inc., ONBOARDING, oak, Ann');
  await expectPosted(page, ['1', '2', '3']);
  await expect(page.getByRole('alert')).toHaveText('Left out: oak, Ann');

  await load(formOf('multiple data-x-search'));
  await triggerOf(page).click();
  await paste(page, 'Inc, Acme');
  await expect(search(page), 'no name is known, so it is a search').toHaveValue('Inc, Acme');
  await expect(page.getByRole('option')).toHaveText(['Acme, Inc.']);
});

test('2,000 items are pasted, and one more is refused', async ({ page, load }) => {
  const tags = (count) => Array.from({ length: count }, (_, index) => `t${index}`);
  await load(formOf(TAGS, '').replace('220px', 'auto'));
  await triggerOf(page).click();
  await paste(page, tags(2001).join('\n'));
  await expect(notice(page)).toHaveText('Paste no more than 2,000 at a time');
  expect(await posted(page)).toEqual([]);
  await paste(page, tags(2000).join('\n'));
  await expect(page.locator('[data-oriel-announcer]')).toHaveText('2,000 added');
  expect(await posted(page)).toEqual(tags(2000));
});

test('Clear leaves a disabled choice, and then goes', async ({ page, load }) => {
  await load(formOf('multiple data-x-chips data-x-clearable', `<option selected disabled>Owner</option>${OPTIONS}`));
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(page.locator('.Tag')).toHaveText(['Owner']);
  await expect(page.getByRole('button', { name: 'Clear' })).toBeHidden();
});

test('a name is found as any keyboard types it', async ({ page, load }) => {
  const cases = {
    'st. lucia': 'St Lucia',
    'st.lucia': 'St Lucia',
    'st johns': "St John's",
    'john’s': "St John's",
    'da nang': 'Ðà Nẵng',
    mueller: 'Müller',
    muller: 'Müller',
    schröder: 'Schroeder',
    あめ: 'アメ',
    wifi: 'Wi-Fi',
    'wi fi': 'Wi-Fi',
    1.5: '1.5',
    'c.': 'C.',
    c: 'C',
  };
  await load(selectOf(optionsOf('15', 'C++', ...new Set(Object.values(cases))), 'data-x-search'));
  await triggerOf(page).click();
  for (const [text, label] of Object.entries(cases)) {
    await search(page).fill(text);
    expect(await activeLabel(page), text).toBe(label);
  }
});
