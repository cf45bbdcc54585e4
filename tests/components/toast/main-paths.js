import { isGone, isShown } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Toast can be dismissed over a modal'(browser) {
    await browser.load(example('modal/basic'));
    await browser.click('[data-x-toggle=modal]');
    await browser.until(isShown, 'dialog');
    await browser.run(() => void Oriel.toast('Saved', { duration: 0 }));
    await browser.click('.Toast button');
    await browser.until(isGone, '.Toast');
    await browser.until(isShown, 'dialog:modal');
  },
};
