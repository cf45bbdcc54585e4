import { isGone, isShown } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Tabs follow arrows and links'(browser) {
    await browser.load(`${example('tabs/basic')}<a href="#files">Files</a>`);
    await browser.until(isGone, '#activity');
    await browser.click('.Tabs__link');
    await browser.press('ArrowRight');
    await browser.until(isShown, '#activity');
    await browser.click('a');
    await browser.until(isShown, '#files');
    await browser.until(isGone, '#activity');
  },
};
