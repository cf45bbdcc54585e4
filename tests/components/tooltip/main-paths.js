import { isGone, isShown, padded, standsBelow } from '../../engines/checks.js';
import { example } from '../../support/server.js';

export default {
  async 'Tooltip shows on hover, in place, and hides on Escape'(browser) {
    await browser.load(padded(example('tooltip/short-form')));
    await browser.hover('[data-x-tooltip]');
    await browser.until(isShown, '.Tooltip');
    await browser.until(standsBelow, '.Tooltip', '[data-x-tooltip]');
    await browser.press('Escape');
    await browser.until(isGone, '.Tooltip');
  },

  async 'A CSS tooltip shows on hover, in place'(browser) {
    await browser.load(padded(example('tooltip/css-only')));
    await browser.hover('.TooltipTarget');
    await browser.until(standsBelow, '.Tooltip', '.TooltipTarget');
  },
};
