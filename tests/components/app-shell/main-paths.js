import { exists } from '../../engines/checks.js';
import { SHELL } from './shell.js';

export default {
  async 'The sidebar folds and unfolds'(browser) {
    await browser.load(SHELL);
    await browser.until(exists, '[data-x-toggle=sidebar][aria-expanded=true]');
    await browser.click('[data-x-toggle=sidebar]');
    await browser.until(() => document.querySelector('.AppShell__sidebar').offsetWidth === 65);
    await browser.click('[data-x-toggle=sidebar]');
    await browser.until(() => document.querySelector('.AppShell__sidebar').offsetWidth === 240);
  },
};
