import { exists, hasFocus, isGone } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Alert, SkipLink and Describes do their small jobs'(browser) {
    await browser.load(example('hiding/skip-link') + example('alert/dismissible') + example('hiding/describes'));
    await browser.until(exists, '#archive[aria-describedby]');
    await browser.press('Tab', 'Enter');
    await browser.until(hasFocus, '#report');
    await browser.press('Tab', 'Enter');
    await browser.until(isGone, '.Alert');
    await browser.until(hasFocus, '#archive');
  },
};
