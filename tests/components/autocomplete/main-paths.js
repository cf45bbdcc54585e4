import { exists, hasValue, padded, standsBelow } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Autocomplete suggests in place, and fills its field'(browser) {
    await browser.load(padded(example('autocomplete/basic')));
    await browser.until(exists, '[role=combobox]');
    await browser.click('input');
    await browser.type('lis');
    await browser.until(standsBelow, '.Menu', 'input');
    await browser.press('ArrowDown', 'Enter');
    await browser.until(hasValue, 'input', 'Lisbon');
  },
};
