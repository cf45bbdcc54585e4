import { exists, isGone, isShown } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Select-all checks the column and shows the bulk actions'(browser) {
    await browser.load(example('table/selection'));
    await browser.until(exists, '[data-x-selected-count]:not(:empty)');
    await browser.click('thead input');
    await browser.until(isShown, '.BulkActions');
    await browser.until(() => document.querySelector('[data-x-selected-count]').textContent === '4');
    await browser.click('[data-x-dismiss]');
    await browser.until(isGone, '.BulkActions');
  },
};
