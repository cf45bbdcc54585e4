import { expect } from '../../support/fixtures.js';
import { day, daysOf, dialog, field, hasButtonInside, messageOf, range, toggleOf } from './support.js';

export default {
  'a DatePicker stays open on its day, and still picks': {
    html: field('value="2027-03-18"'),
    async act(page) {
      await toggleOf(page).click();
      await page.keyboard.press('PageDown');
    },
    async check(page) {
      await expect(day(page, '2027-04-18')).toBeFocused();
      await expect.poll(() => page.evaluate(hasButtonInside, '#date')).toBe(true);
      await page.keyboard.press('Enter');
      await expect(page.locator('#date')).toHaveValue('2027-04-18');
      await expect(toggleOf(page)).toBeFocused();
    },
  },

  'a half-chosen date range can be completed': {
    html: range('value="2027-03-18"', 'value="2027-03-20"'),
    async act(page) {
      await toggleOf(page, 'from').click();
      await day(page, '2027-03-02').click();
    },
    async check(page) {
      await day(page, '2027-03-04').click();
      await expect(dialog(page)).toHaveCount(0);
      await expect(page.locator('#from')).toHaveValue('2027-03-02');
      await expect(page.locator('#to')).toHaveValue('2027-03-04');
      await expect.poll(() => page.evaluate(hasButtonInside, '#from,#to')).toBe(true);
    },
  },

  'an inline calendar keeps its month and focus, and an excluded day stays invalid': {
    html: field('value="2027-03-21" data-x-inline data-x-disabled-days="7"'),
    async act(page) {
      await day(page, '2027-03-21').focus();
      await page.keyboard.press('PageDown');
    },
    async check(page) {
      await expect(page.locator('.Calendar')).toHaveCount(1);
      expect(await daysOf(page, ':focus')).toEqual(['2027-04-21']);
      expect(await messageOf(page)).toBe('This day is not available.');
    },
  },
};
