import { example, expect } from '../../support/fixtures.js';

export default {
  'an open popover stays open and named': {
    html: example('popover/basic'),
    act: (page) => page.locator('[data-x-toggle=popover]').click(),
    async check(page) {
      await expect(page.locator('#share-email')).toBeFocused();
      await expect(page.getByRole('dialog')).toHaveAccessibleName(/./);
      await page.keyboard.press('Escape');
      await expect(page.locator('[data-x-toggle=popover]')).toBeFocused();
    },
  },
};
