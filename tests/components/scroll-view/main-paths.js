import { exists } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'ScrollView marks its edges and scrolls by keyboard'(browser) {
    await browser.load(example('scroll-view/vertical'));
    await browser.until(exists, '.is-scrolled-at-end:not(.is-scrolled-at-start)');
    await browser.press('Tab', 'End');
    await browser.until(exists, '.is-scrolled-at-start:not(.is-scrolled-at-end)');
  },
};
