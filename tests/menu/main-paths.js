import { exists, hasFocus, isGone, padded, standsBelow } from '../engines/checks.js';
import { example } from '../support/server.js';

export default {
  async 'Menu opens in place, searches and chooses'(browser) {
    await browser.load(padded(example('menu/search')));
    await browser.click('[data-x-toggle=menu]');
    await browser.until(standsBelow, '.Menu', '[data-x-toggle=menu]');
    await browser.until(hasFocus, '.MenuSearch');
    await browser.type('lodz');
    await browser.press('ArrowDown', 'Enter');
    await browser.until(exists, '[value=lodz]:checked');
    await browser.until(isGone, '.Menu');
    await browser.until(hasFocus, '[data-x-toggle=menu]');
  },

  async 'Menu drills down and comes back'(browser) {
    await browser.load(example('menu/levels'));
    await browser.click('[data-x-toggle=menu]');
    await browser.click('[data-x-submenu]');
    await browser.until(hasFocus, '.MenuLevel *');
    await browser.press('Escape');
    await browser.until(hasFocus, '[data-x-submenu]');
  },
};
