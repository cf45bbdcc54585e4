import { example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { day, daysOf, dialog, messageOf, range, recordChanges, toggleOf } from './support.js';

const march = (...dates) => dates.map((date) => `2027-03-${date}`);

test('a range is previewed, written whole, and never ends before it starts', async ({ page, load }) => {
  await load(range('value="2027-03-18"', 'value="2027-03-19"'));
  const changes = await recordChanges(page);
  await toggleOf(page, 'from').click();
  await expect(page.locator('[role=grid][aria-multiselectable=true]')).toHaveCount(2);
  expect(await daysOf(page, '[aria-selected=true]')).toEqual(march(18, 19));
  await day(page, '2027-03-20').click();
  await day(page, '2027-03-10').click();
  await expect(dialog(page).getByRole('status')).toContainText('From Wednesday, March 10, 2027. Choose the last day');
  await day(page, '2027-03-12').hover();
  expect(await daysOf(page, '.is-chosen')).toEqual(march(10, 11, 12));
  await page.keyboard.press('ArrowRight');
  expect(await daysOf(page, '.is-chosen')).toEqual(march(10, 11));
  expect(await daysOf(page, '[aria-selected=true]')).toEqual(march(10));
  await expectAccessible(page);
  expect(await changes()).toEqual([]);
  await day(page, '2027-04-02').click();
  expect(await changes()).toEqual(
    ['input from', 'change from', 'input to', 'change to'].map((event) => `${event} 2027-03-10/2027-04-02`),
  );

  await toggleOf(page, 'from').click();
  await day(page, '2027-03-25').click();
  await page.keyboard.press('Escape');
  await toggleOf(page, 'to').click();
  await day(page, '2027-04-09').click();
  expect((await changes()).slice(4)).toEqual(['input to 2027-03-10/2027-04-09', 'change to 2027-03-10/2027-04-09']);
  await expect(toggleOf(page, 'to')).toBeFocused();

  await page.locator('#from').fill('2027-05-01');
  await expect(page.locator('#to')).toHaveValue('2027-04-09');
  expect(await messageOf(page, 'to')).toBe('The end cannot be before the start.');
  await page.locator('#to').fill('2027-05-01');
  expect(await messageOf(page, 'to')).toBe('');
});

test('the months of a range stay inside its limits', async ({ page, load }) => {
  await load(range('min="2020-01-10" data-x-months="3"', 'max="2020-04-20"'));
  const titles = page.locator('.Calendar__title');
  await toggleOf(page, 'from').click();
  await expect(titles).toHaveText(['February 2020', 'March 2020', 'April 2020']);
  await expect(day(page, '2020-04-20')).toBeFocused();
  await page.keyboard.press('Shift+PageUp');
  await expect(titles).toHaveText(['January 2020', 'February 2020', 'March 2020']);
  await expect(page.getByRole('button', { name: 'Previous month' })).toBeDisabled();
});

test('times are kept, unless the end would then come first', async ({ page, load }) => {
  await load(range('type="datetime-local" value="2027-03-18T15:00"', 'type="datetime-local" value="2027-03-19T10:00"'));
  await toggleOf(page, 'to').click();
  await day(page, '2027-03-22').click();
  await expect(page.locator('#to')).toHaveValue('2027-03-22T10:00');
  await page.getByRole('button', { name: 'Done' }).click();
  await toggleOf(page, 'to').click();
  await day(page, '2027-03-18').click();
  await expect(page.locator('#to')).toHaveValue('2027-03-18T15:00');
});

test('presets fill both fields, and the months fit the screen', async ({ page, load }) => {
  await load(example('date-picker/range'));
  const values = () => page.locator('input').evaluateAll((inputs) => inputs.map(({ value }) => value));
  const choose = async (name) => {
    await toggleOf(page, 'report-from').click();
    await page.getByRole('button', { name }).click();
  };
  await choose('First quarter');
  expect(await values()).toEqual(['2027-01-01', '2027-03-31']);
  await choose('Last 7 days');
  const [first, last] = (await values()).map(Date.parse);
  expect(last - first).toBe(6 * 86_400_000);
  await choose('Clear');
  expect(await values()).toEqual(['', '']);

  await toggleOf(page, 'report-from').click();
  await page.setViewportSize({ width: 320, height: 640 });
  await expect(page.getByRole('grid')).toHaveCount(1);
  await expect(dialog(page)).toBeInViewport({ ratio: 1 });
  await expect(page.locator('[aria-current=date]')).toBeFocused();
});

test("the end follows the start's options, also when either is swapped or has a picker of its own", async ({
  page,
  load,
}) => {
  await load(range('value="2027-03-18" data-x-disabled-days="7"', 'data-x-toggle="datePicker"'));
  await expect(page.locator('.DatePicker__toggle')).toHaveCount(2);
  await page
    .locator('#to')
    .evaluate((to) => (to.outerHTML = '<input class="Input" id="to" type="date" value="2027-03-21">'));
  await expect.poll(() => messageOf(page, 'to')).toBe('This day is not available.');
  await expect(page.locator('.DatePicker__toggle')).toHaveCount(2);
  await page.locator('#from').evaluate((from) => from.remove());
  await expect(page.locator('.DatePicker__toggle')).toHaveCount(0);
  expect(await messageOf(page, 'to')).toBe('');
});

test('an inline range has one calendar, which stays where the choice ended', async ({ page, load }) => {
  await load(range('value="2027-03-18" data-x-inline'));
  await expect(page.locator('.DatePicker__toggle')).toHaveCount(0);
  await day(page, '2027-03-02').click();
  await page.keyboard.press('Escape');
  expect(await daysOf(page, '.is-chosen')).toEqual(march(18));
  await day(page, '2027-03-30').click();
  for (const key of ['PageDown', 'PageDown', 'Enter']) await page.keyboard.press(key);
  await expect(page.locator('#to')).toHaveValue('2027-05-30');
  expect(await daysOf(page, '[tabindex="0"]:focus')).toEqual(['2027-05-30']);
  await expect(page.getByRole('status')).toHaveText(/March 30.+May 30, 2027/);
});
