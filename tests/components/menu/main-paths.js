import { exists, hasFocus, isGone, padded, standsBelow } from '../../engines/checks.js';
import { example } from '../../support/server.js';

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

  async 'The command palette finds and runs a command'(browser) {
    await browser.load(example('menu/palette'));
    await browser.click('[data-x-toggle=modal]');
    await browser.until(hasFocus, '.MenuSearch[role=combobox]');
    await browser.type('client');
    await browser.until(exists, '[value=new-customer][aria-selected=true]');
    await browser.press('Enter');
    await browser.until(isGone, 'dialog');
  },
};
