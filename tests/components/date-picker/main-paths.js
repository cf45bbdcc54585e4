import { exists, hasFocus, hasValue, isGone, padded, standsBelow } from '../../engines/checks.js';
import { example } from '../../support/server.js';
import { hasButtonInside } from './support.js';

export default {
  async 'DatePicker opens from the button in its field, and picks by key'(browser) {
    await browser.load(padded(example('date-picker/due-date')));
    await browser.until(hasButtonInside, '#due');
    await browser.click('.DatePicker__toggle');
    await browser.until(standsBelow, '.Calendar', '#due');
    await browser.until(hasFocus, '[data-oriel-day="2027-03-18"]');
    await browser.press('ArrowRight', 'PageDown', 'Enter');
    await browser.until(hasValue, '#due', '2027-04-19');
    await browser.until(isGone, '.Calendar');
    await browser.until(hasFocus, '.DatePicker__toggle');
  },

  async 'DatePicker previews a range and fills both fields'(browser) {
    await browser.load(padded(example('date-picker/range')));
    await browser.click('#report-from + button');
    await browser.click('[data-oriel-day="2027-03-09"]');
    await browser.hover('[data-oriel-day="2027-04-02"]');
    await browser.until(exists, '.is-end[data-oriel-day="2027-04-02"]');
    await browser.click('[data-oriel-day="2027-04-02"]');
    await browser.until(hasValue, '#report-from', '2027-03-09');
    await browser.until(hasValue, '#report-to', '2027-04-02');
  },
};
