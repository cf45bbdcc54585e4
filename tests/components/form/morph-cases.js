import { expect } from '@playwright/test';
import { example } from '../../support/server.js';
import { formOf, row, SUMMARY } from './markup.js';

export default {
  'an enhanced form keeps its parts, and its open list': {
    html: example('form/enhanced'),
    async act(page) {
      await page.getByRole('combobox', { name: 'Country' }).click();
      await page.keyboard.type('gha');
    },
    async check(page) {
      await page.keyboard.press('Enter');
      await expect(page.locator('#member-country')).toHaveValue('Ghana');
      await expect(page.locator('.Tag, .DatePicker__toggle, .PasswordToggle, .FileDrop')).toHaveCount(5);
      await page.locator('.PasswordToggle').click();
      await expect(page.locator('#member-password')).toHaveAttribute('type', 'text');
    },
  },

  'a refused form stays wired, and the focus stays where the person put it': {
    html: formOf(SUMMARY + row('a', 'Wrong.') + row('b')),
    async act(page) {
      await expect(page.locator('.ErrorSummary')).toBeFocused();
      await page.locator('#b').click();
    },
    async check(page) {
      await expect(page.locator('#a')).toHaveAccessibleDescription('Wrong.');
      await expect(page.locator('#a')).toHaveAttribute('aria-invalid', 'true');
      await expect(page.locator('[data-oriel-refused] .ErrorSummary li')).toHaveText(['a: Wrong.']);
      await expect(page.locator('#b')).toBeFocused();
    },
  },
};
