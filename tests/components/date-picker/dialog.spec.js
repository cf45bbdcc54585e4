import { example, expect, expectAccessible, recordEvents, test } from '../../support/fixtures.js';
import { day, daysOf, dialog, field, messageOf, recordChanges, toggleOf } from './support.js';

test('the button, dialog and grid have their roles, names and states', async ({ page, load }) => {
  await load(example('date-picker/due-date'));
  const events = await recordEvents(page, 'datePicker');
  const toggle = toggleOf(page, 'due');
  await expect(toggle).toHaveAccessibleName('Change date, Thursday, March 18, 2027');
  await expect(toggle).toHaveAttribute('aria-description', 'Due date');
  await expect(toggle).toHaveAttribute('aria-haspopup', 'dialog');
  await toggle.click();
  await expect(toggle).toHaveAttribute('aria-expanded', 'true');
  await expect(page.getByRole('dialog', { name: 'Choose date' })).toHaveAttribute('aria-modal', 'true');
  const grid = page.getByRole('grid', { name: 'March 2027' });
  await expect(grid.getByRole('row')).toHaveCount(7);
  await expect(grid.getByRole('columnheader').first()).toHaveAccessibleName('Sunday');
  await expect(grid.getByRole('gridcell', { selected: true })).toHaveAccessibleName('Thursday, March 18, 2027');
  expect(await daysOf(page, '[tabindex="0"]:focus')).toEqual(['2027-03-18']);
  await expect(dialog(page).getByRole('status')).toHaveText('Arrow keys move between days');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Next month' }).click();
  await expect(dialog(page).getByRole('status')).toHaveText('April 2027');
  await toggle.click();
  await expect(dialog(page)).toHaveCount(0);
  await expect(toggle).toHaveAttribute('aria-expanded', 'false');
  await expect.poll(events).toEqual(['show', 'shown', 'hide', 'hidden']);
});

test('every key of the grid moves as the pattern says', async ({ page, load }) => {
  await load(field('value="2028-01-31"'));
  const changes = await recordChanges(page);
  await toggleOf(page).press('Enter');
  for (const [key, iso] of [
    ['PageDown', '2028-02-29'],
    ['Shift+PageDown', '2029-02-28'],
    ['ArrowRight', '2029-03-01'],
    ['ArrowLeft', '2029-02-28'],
    ['ArrowDown', '2029-03-07'],
    ['Home', '2029-03-04'],
    ['End', '2029-03-10'],
    ['ArrowUp', '2029-03-03'],
    ['PageUp', '2029-02-03'],
    ['Shift+PageUp', '2028-02-03'],
  ]) {
    await page.keyboard.press(key);
    expect(await daysOf(page, ':focus:not(.is-outside)'), key).toEqual([iso]);
    expect(await daysOf(page, '[tabindex="0"]')).toEqual([iso]);
  }
  for (const name of ['Today', 'Clear', 'Month', 'Year', 'Previous month', 'Next month', /February 3/]) {
    await page.keyboard.press('Tab');
    await expect(page.locator(':focus')).toHaveAccessibleName(name);
  }
  for (let step = 0; step < 5; step++) await page.keyboard.press('Shift+Tab');
  await expect(page.locator(':focus')).toHaveAccessibleName('Clear');
  await page.keyboard.press('Escape');
  await expect(toggleOf(page)).toBeFocused();
  expect(await changes()).toEqual([]);

  for (const [opener, picker, iso] of [
    ['Alt+ArrowDown', 'Space', '2028-02-01'],
    ['Space', 'Enter', '2028-02-02'],
  ]) {
    await page.locator('#date').press(opener);
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press(picker);
    await expect(dialog(page)).toHaveCount(0);
    await expect(toggleOf(page)).toBeFocused();
    expect((await changes()).slice(-2)).toEqual([`input date ${iso}`, `change date ${iso}`]);
  }
});

test('any month and year is two choices away, unheard by the form', async ({ page, load }) => {
  await load(`<form>${example('date-picker/date-of-birth')}</form>`);
  const changes = await recordChanges(page);
  await page.getByRole('button', { name: 'Choose date' }).click();
  await expect(page.locator('[aria-current=date]')).toBeFocused();
  await expect(page.getByRole('button', { name: 'Next month' })).toBeDisabled();
  await expect(page.getByRole('button', { name: 'Clear' })).toHaveCount(0);
  await page.getByLabel('Year').selectOption({ label: '1984' });
  await page.getByLabel('Month', { exact: true }).selectOption({ label: 'February' });
  expect(await page.locator('form').evaluate((form) => [...form.elements].some((one) => one.matches('select')))).toBe(
    false,
  );
  await day(page, '1984-02-29').click();
  expect(await changes()).toEqual(['input born 1984-02-29', 'change born 1984-02-29']);

  await toggleOf(page, 'born').click();
  await page.getByLabel('Year').focus();
  await page.keyboard.type('1961');
  await expect(page.getByRole('grid')).toHaveAccessibleName('February 1961');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('grid')).toHaveAccessibleName('February 1962');
});

test('excluded days can be reached but not picked, and are invalid when typed', async ({ page, load }) => {
  await load(example('date-picker/booking'));
  const input = page.locator('#visit');
  await toggleOf(page, 'visit').click();
  const open = await daysOf(page, ':not([aria-disabled],.is-outside)');
  expect(open.map((iso) => Number(iso.slice(8)))).toEqual([3, 4, 5, 7, 10, 11, 12, 13, 14, 24, 25, 26, 27, 28, 31]);
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(day(page, '2027-05-18')).toBeFocused();
  await day(page, '2027-05-06').click({ force: true });
  await expect(input).toHaveValue('2027-05-11T09:30');
  await page.keyboard.press('Shift+PageDown');
  await expect(day(page, '2027-07-30')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(input).toHaveValue('2027-07-30T09:30');

  await input.focus();
  await page.keyboard.type('0518');
  await expect(input).toHaveValue('2027-05-18T09:30');
  expect(await messageOf(page, 'visit')).toBe('The workshop is closed on that day.');
  await input.fill('2027-05-24T09:30');
  expect(await messageOf(page, 'visit')).toBe('');
  await input.evaluate((element) => element.setCustomValidity('Taken'));
  await input.fill('2027-05-18T09:30');
  await input.fill('2027-05-25T09:30');
  expect(await messageOf(page, 'visit')).toBe('Taken');
});

test('`step` excludes days, an empty time is midnight, and Clear empties the field', async ({ page, load }) => {
  await load(
    field('min="2027-03-01" max="2027-03-31" step="7"') + field('type="datetime-local" max="2020-02-02T12:00"', 'at'),
  );
  await toggleOf(page).click();
  expect(await daysOf(page, ':not([aria-disabled])')).toEqual(
    ['01', '08', '15', '22', '29'].map((date) => `2027-03-${date}`),
  );
  await page.keyboard.press('Escape');
  await toggleOf(page, 'at').click();
  await page.keyboard.press('Enter');
  await expect(page.locator('#at')).toHaveValue('2020-02-02T00:00');
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(page.locator('#at')).toHaveValue('');
  await expect(toggleOf(page, 'at')).toHaveAccessibleName('Choose date');
});
