import { example, expect } from '../../support/fixtures.js';
import { triggerOf } from './support.js';

export default {
  'an open menu keeps its search text and results': {
    html: example('menu/search'),
    async act(page) {
      await triggerOf(page).click();
      await page.keyboard.type('lo');
    },
    async check(page) {
      await page.keyboard.type('dz');
      await expect(page.locator('.MenuItem:visible')).toHaveText(['Łódź']);
      await expect(triggerOf(page)).toHaveAttribute('aria-expanded', 'true');
    },
  },
  'an open menu keeps its level': {
    html: example('menu/levels'),
    async act(page) {
      await triggerOf(page).click();
      await page.getByRole('menuitem', { name: 'Organise' }).click();
    },
    async check(page) {
      await expect(page.getByRole('menuitem', { name: 'Archive' })).toBeFocused();
      await expect(page.getByRole('button', { name: 'Back' })).toHaveCount(1);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('menuitem', { name: 'Organise' })).toBeFocused();
    },
  },
};
