import { exists, hasFocus } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Form fills its summary, whose link leads to the field'(browser) {
    await browser.load(example('form/errors'));
    await browser.until(hasFocus, '.ErrorSummary');
    await browser.until(exists, '#order-email[aria-invalid=true][aria-describedby]');
    await browser.click('.ErrorSummary a');
    await browser.until(hasFocus, '#order-email');
  },
};
