import { hasValue, isShown } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Password shows and keeps the caret'(browser) {
    await browser.load(example('password/element'));
    await browser.until(isShown, '.PasswordToggle');
    await browser.click('input');
    await browser.type('ac');
    await browser.press('ArrowLeft');
    await browser.click('.PasswordToggle');
    await browser.type('b');
    await browser.until(hasValue, 'input[type=text]', 'abc');
  },
};
