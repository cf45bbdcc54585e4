import { exists, hasFocus, hasValue, isGone, isShown } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Repeater adds a row and marks one'(browser) {
    await browser.load(example('repeater/basic'));
    await browser.until(isShown, '[data-x-toggle=repeater]');
    await browser.click('[data-x-toggle=repeater]');
    await browser.until(hasFocus, '#guests-1-name');
    await browser.until(hasValue, '[name=guests-TOTAL_FORMS]', '2');
    await browser.click('[data-x-dismiss=repeater]');
    await browser.until(isGone, '#guests-0-name');
    await browser.until(exists, '[name=guests-0-DELETE][value="1"]');
  },
};
