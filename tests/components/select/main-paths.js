import { exists, focusReads, hasValue, isShown, padded, standsBelow } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Select changes the real control'(browser) {
    await browser.load(padded(example('select/basic')));
    await browser.until(isShown, '.SelectTrigger');
    await browser.click('.SelectTrigger');
    await browser.until(standsBelow, '.Menu', '.SelectTrigger');
    await browser.press('ArrowDown', 'Enter');
    await browser.until(hasValue, 'select', 'blueberry');
    await browser.until(focusReads, 'Blueberry');
  },

  async 'Select creates a chip, and removes it'(browser) {
    await browser.load(padded(example('select/create')));
    await browser.until(isShown, '.SelectBox');
    await browser.click('.SelectTrigger');
    await browser.until(standsBelow, '.Menu', '.SelectBox');
    await browser.type('urgent,');
    await browser.until(exists, 'option[value=urgent]:checked');
    await browser.press('Backspace');
    await browser.until(() => !document.querySelector('option[value=urgent]'));
  },
};
