import { hasFocus, padded, standsBelow } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Popover opens in place and takes the focus'(browser) {
    await browser.load(padded(example('popover/basic')));
    await browser.click('[data-x-toggle=popover]');
    await browser.until(standsBelow, '.Popover', '[data-x-toggle=popover]');
    await browser.until(hasFocus, '#share-email');
    await browser.press('Escape');
    await browser.until(hasFocus, '[data-x-toggle=popover]');
  },
};
