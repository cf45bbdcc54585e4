import { example, expect } from '../../support/fixtures.js';

export default {
  'the password toggle keeps the focus and works': {
    html: example('password/element'),
    act: (page) => page.locator('.PasswordToggle').focus(),
    async check(page) {
      await page.keyboard.press('Enter');
      await expect(page.locator('toggle-password input')).toHaveAttribute('type', 'text');
      await expect(page.locator('toggle-password button')).toHaveCount(1);
    },
  },
};
