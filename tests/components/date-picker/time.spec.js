import { chromiumOnly, example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { day, dialog, field, messageOf, range, recordChanges, toggleOf } from './support.js';

const AT = 'type="datetime-local"';
const time = (page, name = 'Time') => page.getByLabel(name, { exact: true });

test('a day and a time are set by keys, and the calendar stays until Done', async ({ page, load }) => {
  await load(example('date-picker/appointment'));
  const input = page.locator('#appointment');
  const changes = await recordChanges(page);
  await toggleOf(page, 'appointment').press('Enter');
  await expectAccessible(page);
  for (const key of ['ArrowRight', 'Enter', 'Tab']) await page.keyboard.press(key);
  await expect(input).toHaveValue('2027-06-10T10:30');
  await expect(time(page)).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await expect(input).toHaveValue('2027-06-10T11:30');
  await page.keyboard.press('Tab');
  await expect(time(page), 'Tab goes on to the minutes').toBeFocused();
  await page.getByRole('button', { name: 'Done' }).press('Enter');
  await expect(dialog(page)).toHaveCount(0);
  await expect(toggleOf(page, 'appointment')).toBeFocused();
  expect((await changes()).filter((event) => event.startsWith('change'))).toEqual([
    'change appointment 2027-06-10T10:30',
    'change appointment 2027-06-10T11:30',
  ]);
});

test('the time follows `min` and `step`, and one that does not becomes the nearest that does', async ({
  page,
  load,
}) => {
  await load(`<form>${example('date-picker/appointment')}</form>`);
  const input = page.locator('#appointment');
  await toggleOf(page, 'appointment').click();
  await day(page, '2027-06-07').click();
  await expect(input).toHaveValue('2027-06-07T14:00');
  await expect(time(page)).toHaveValue('14:00');
  await expect(time(page)).toHaveAttribute('min', '14:00');
  await time(page).fill('16:20');
  await expect(input).toHaveValue('2027-06-07T14:00');
  await time(page).press('Enter');
  await expect(dialog(page)).toHaveCount(0);
  await expect(input).toHaveValue('2027-06-07T16:30');
});

test('a time that is set first waits for its day', async ({ page, load }) => {
  await load(field(`${AT} max="2020-02-02T12:00"`));
  await toggleOf(page).click();
  await time(page).fill('17:45');
  await expect(page.locator('#date')).toHaveValue('');
  await day(page, '2020-02-01').click();
  await expect(page.locator('#date')).toHaveValue('2020-02-01T17:45');
  await day(page, '2020-02-02').click();
  await expect(time(page)).toHaveValue('12:00');
});

test('a range has a time for each end, and they stay in order', async ({ page, load }) => {
  await load(range(`${AT} value="2027-03-18T09:00"`, `${AT} value="2027-03-18T10:00"`));
  await toggleOf(page, 'from').click();
  await time(page, 'Start time').fill('15:00');
  await time(page, 'End time').focus();
  await expect(time(page, 'End time')).toHaveValue('15:00');
  await time(page, 'End time').fill('16:30');
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(page.locator('#from')).toHaveValue('2027-03-18T15:00');
  await expect(page.locator('#to')).toHaveValue('2027-03-18T16:30');
});

test('a limit keeps its time, however it is printed', async ({ page, load }) => {
  const limits = ['data-x-min="2027-03-15 09:00:00"', 'min="2027-03-15 09:00:00 +0100"', 'min="2027-03-15 09:00"'];
  await load(limits.map((limit, index) => field(`${AT} ${limit} value="2027-03-16T08:00"`, `d${index}`)).join(''));
  for (const id of ['d0', 'd1', 'd2']) {
    await toggleOf(page, id).click();
    await expect(day(page, '2027-03-14')).toBeDisabled();
    await day(page, '2027-03-15').click();
    await expect(page.locator(`#${id}`)).toHaveValue('2027-03-15T09:00');
    await page.keyboard.press('Escape');
    await page.locator(`#${id}`).fill('2027-03-15T08:59');
    expect(await messageOf(page, id), id).not.toBe('');
  }
  expect(await messageOf(page, 'd0')).toBe('This time is not available.');
});

test('the time and Done stay in sight where the calendar fits neither above nor below', async ({ page, load }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await load(`<div style="padding-block: 300px">${example('date-picker/appointment')}</div>`);
  await toggleOf(page, 'appointment').click();
  await expect(page.getByRole('button', { name: 'Done' })).toBeInViewport({ ratio: 1 });
  await expect(time(page)).toBeInViewport({ ratio: 1 });
});

test.describe('on a touch screen', chromiumOnly('touch'), () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });

  test('the time of a field with excluded days can be set', async ({ page, load }) => {
    await load(example('date-picker/appointment'));
    const wasPrevented = await page.evaluateHandle(() => {
      const clicks = [];
      document.addEventListener('click', (event) => {
        if (event.target.type !== 'time') return;
        clicks.push(event.defaultPrevented);
        // A test cannot reach into the system's picker.
        event.preventDefault();
      });
      return clicks;
    });
    await page.locator('#appointment').tap();
    await day(page, '2027-06-15').tap();
    await time(page).tap();
    expect(await wasPrevented.jsonValue()).toEqual([false]);
    await time(page).fill('08:30');
    await page.getByRole('button', { name: 'Done' }).tap();
    await expect(page.locator('#appointment')).toHaveValue('2027-06-15T08:30');
    await expect(dialog(page)).toHaveCount(0);
  });

  test('a stay is chosen, and its start taken back, by taps', async ({ page, load }) => {
    await load(example('date-picker/stay'));
    await page.locator('#arrival').tap();
    await day(page, '2027-07-12').tap();
    await day(page, '2027-07-12').tap({ force: true });
    for (const iso of ['2027-07-26', '2027-07-28']) await day(page, iso).tap();
    await expect(page.locator('#arrival')).toHaveValue('2027-07-26');
    await expect(page.locator('#departure')).toHaveValue('2027-07-28');
  });
});
