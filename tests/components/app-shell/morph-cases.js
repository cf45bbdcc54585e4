import { expect } from '../../support/fixtures.js';
import { SHELL } from './shell.js';

export default {
  'a folded sidebar stays folded': {
    html: SHELL,
    act: (page) => page.getByRole('button', { name: 'Sidebar' }).click(),
    async check(page) {
      await expect(page.getByRole('button', { name: 'Sidebar' })).toHaveAttribute('aria-expanded', 'false');
      await expect(page.locator('.AppShell__sidebar')).toHaveCSS('width', '65px');
    },
  },
};
