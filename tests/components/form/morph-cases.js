import { expect } from '@playwright/test';
import { formOf, row, SUMMARY } from './markup.js';

export default {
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
