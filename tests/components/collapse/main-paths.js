import { isGone, isShown } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Collapse starts closed, opens and closes'(browser) {
    await browser.load(example('collapse/basic'));
    await browser.until(isGone, '#delivery-notes');
    await browser.press('Tab', 'Enter');
    await browser.until(isShown, '#delivery-notes');
    await browser.click('button');
    await browser.until(isGone, '#delivery-notes');
  },
};
