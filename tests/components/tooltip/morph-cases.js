import { example, expect } from '../../support/fixtures.js';

export default {
  'a short form keeps naming its button, and shows again': {
    html: example('tooltip/short-form'),
    act: (page) => page.getByRole('button', { name: 'Share' }).hover(),
    async check(page) {
      await page.getByRole('button', { name: 'Copy link' }).hover();
      await expect(page.getByRole('tooltip')).toHaveText(['Copy link']);
    },
  },
};
