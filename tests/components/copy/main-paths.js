import { exists } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Copy says that it has copied'(browser) {
    await browser.load(example('copy/basic'));
    await browser.click('button');
    await browser.until(exists, '[data-x-copy-status=Copied]');
  },
};
