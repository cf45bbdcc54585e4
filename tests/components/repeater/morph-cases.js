import { expect } from '@playwright/test';
import { example } from '../../support/server.js';

export default {
  'added and removed rows stay so, with their text, the count and the focus': {
    html: example('repeater/basic'),
    async act(page) {
      await page.getByRole('button', { name: 'Remove' }).click();
      for (const name of ['Ben', 'Cy']) {
        await page.getByRole('button', { name: 'Add a guest' }).click();
        await page.keyboard.type(name);
      }
    },
    async check(page) {
      await expect(page.locator('#guests-2-name')).toBeFocused();
      await expect(page.locator('.RepeaterRow:visible')).toHaveCount(2);
      expect(await page.evaluate(() => Object.fromEntries(new FormData(document.querySelector('.Form'))))).toEqual({
        'guests-TOTAL_FORMS': '3',
        'guests-0-DELETE': '1',
        'guests-0-name': 'Ada',
        'guests-1-name': 'Ben',
        'guests-2-name': 'Cy',
      });
    },
  },
};
