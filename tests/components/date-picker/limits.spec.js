import { example, expect, test } from '../../support/fixtures.js';
import { day, daysOf, field, messageOf, pasteInto, range, toggleOf } from './support.js';

const datesOf = async (page, selector, month) =>
  (await daysOf(page, selector)).filter((iso) => iso.startsWith(month)).map((iso) => Number(iso.slice(8)));

test('0 is Sunday, and good entries outlive a bad one', async ({ page, load, warnings }) => {
  const dates = '[datetime.date(2027, 3, 2), None, datetime.date(2027, 3, 4)]';
  await load(
    field(`value="2027-03-10" data-x-inline data-x-min="2027-03-01 00:00:00" max="March 12, 2027"
      data-x-disabled-days="0,6,9" data-x-disabled-dates="${dates}"`),
  );
  expect(await datesOf(page, ':not([aria-disabled])', '2027')).toEqual([1, 3, 5, 8, 9, 10, 11, 12]);
  expect(warnings.splice(0)).toEqual([
    expect.stringContaining(`data-x-disabled-dates="${dates}" is not valid: none is not a date`),
    expect.stringContaining('data-x-disabled-days="0,6,9" is not valid: 9 is left out'),
  ]);
  await page.locator('#date').fill('2027-03-15');
  expect(await messageOf(page)).toBe('This day is not available.');
});

test('a limit whose order is in doubt is named, and one in the language of the page is read', async ({
  page,
  load,
  warnings,
}) => {
  const limited = (id) => field('value="2027-03-03" data-x-min="04/03/2027"', id);
  await load(`${limited('doubt')}<div lang="el">${limited('greek')}</div>`);
  expect([await messageOf(page, 'doubt'), await messageOf(page, 'greek')]).toEqual(['', 'This day is not available.']);
  expect(warnings.splice(0)).toEqual([expect.stringContaining('04/03/2027 may have its day or its month first')]);
});

test('a value that the browser dropped is named, and posted where it is not in doubt', async ({
  page,
  load,
  warnings,
}) => {
  await load(`<form>${field('value="04.03.2027"', 'dots')}${field('value="04/03/2027"', 'doubt')}</form>`);
  const posted = () => page.locator('form').evaluate((form) => String(new URLSearchParams(new FormData(form))));
  expect(await posted()).toBe('dots=2027-03-04&doubt=');
  await page.locator('#dots').fill('');
  expect(await posted()).toBe('dots=&doubt=');
  expect(warnings.splice(0)).toEqual([
    expect.stringContaining('the browser drops value="04.03.2027"; print it as YYYY-MM-DD'),
    expect.stringContaining('the browser drops value="04/03/2027"'),
  ]);
});

test('a step onto an excluded day is invalid at once', async ({ page, load }) => {
  await load(field('value="2027-03-19" data-x-disabled-days="6"'));
  const isValidAfter = (method) =>
    page.locator('#date').evaluate((input, name) => {
      input[name]();
      return input.validity.valid;
    }, method);
  expect([await isValidAfter('stepUp'), await isValidAfter('stepDown')]).toEqual([false, true]);
});

test('a stay is neither too short nor too long, and spans no closed day', async ({ page, load }) => {
  await load(example('date-picker/stay'));
  await toggleOf(page, 'arrival').click();
  expect(await datesOf(page, '[aria-disabled]', '2027-07')).toEqual([17, 18, 19, 20, 21, 22, 23]);
  await day(page, '2027-07-12').click();
  expect((await datesOf(page, ':not([aria-disabled])', '2027-07')).slice(11)).toEqual([14, 15, 16, 17, 18]);
  await day(page, '2027-07-01').click();
  expect((await datesOf(page, ':not([aria-disabled])', '2027-07')).join()).toBe('3,4,5,6,7,8,9,10,11,12,13,14,15');
  await page.keyboard.press('Escape');

  for (const [iso, message] of Object.entries({
    '2027-07-06': 'Stay at least two nights.',
    '2027-07-07': '',
    '2027-07-24': 'The number of days cannot be more than 15.',
  })) {
    await page.locator('#departure').fill(iso);
    expect(await messageOf(page, 'departure'), iso).toBe(message);
  }
  await page.locator('#arrival').fill('2027-07-16');
  expect(await messageOf(page, 'departure')).toBe('A day in between is not available.');
});

test('where one end of a range is read-only, the other is picked alone', async ({ page, load }) => {
  await load(range('value="2027-03-18" readonly data-x-min-days="2"', 'value="2027-03-25"'));
  await expect(toggleOf(page, 'from')).toBeDisabled();
  await toggleOf(page, 'to').click();
  await expect(day(page, '2027-03-18')).toBeDisabled();
  await day(page, '2027-03-19').click();
  await page.locator('#from').evaluate((input) => (input.readOnly = false));
  await page.locator('#to').evaluate((input) => (input.readOnly = true));
  await toggleOf(page, 'from').click();
  await day(page, '2027-03-10').click();
  await expect(page.locator('#from')).toHaveValue('2027-03-10');
  await expect(page.locator('#to')).toHaveValue('2027-03-19');
  await page.locator('#from').fill('2027-03-20');
  expect(await messageOf(page, 'from')).toBe('The end cannot be before the start.');
});

test('the button and an inline calendar follow a fieldset', async ({ page, load }) => {
  await load(`<fieldset disabled>${field()}${field('value="2027-03-18" data-x-inline', 'open')}</fieldset>`);
  await expect(toggleOf(page)).toBeDisabled();
  await expect(page.locator('.Calendar')).toHaveAttribute('inert');
  await page.locator('fieldset').evaluate((fieldset) => (fieldset.disabled = false));
  await expect(toggleOf(page)).toBeEnabled();
  await day(page, '2027-03-19').click();
  await expect(page.locator('#open')).toHaveValue('2027-03-19');
});

test('a hidden input says what is wrong at its calendar, on Save and not on a check', async ({ page, load }) => {
  await load(`<form>${field('required hidden data-x-inline')}<button>Save</button></form>`);
  expect(await page.locator('form').evaluate((form) => form.checkValidity())).toBe(false);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.locator('.Calendar').getByRole('alert')).toHaveText(await messageOf(page));
  await expect(page.locator('[aria-current=date]')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test.describe('pasting', () => {
  test.use({ locale: 'en-GB' });

  test("takes ISO, the person's own form, and a span", async ({ page, load }) => {
    await load(field('type="datetime-local" value="2027-01-01T09:30"') + range());
    for (const [text, value] of Object.entries({
      '1948-09-04': '1948-09-04T09:30',
      ' 05/03/2027 ': '2027-03-05T09:30',
      '6 March 2027, 2:15 pm': '2027-03-06T14:15',
      tomorrow: '2027-03-06T14:15',
    })) {
      await pasteInto(page, '#date', text);
      await expect(page.locator('#date'), text).toHaveValue(value);
    }
    await expect(page.getByRole('status')).toHaveText('What was pasted is not a date.');
    await pasteInto(page, '#to', '2027-03-04 – 2027-03-09');
    await expect(page.locator('#from')).toHaveValue('2027-03-04');
    await expect(page.locator('#to')).toHaveValue('2027-03-09');
  });
});
