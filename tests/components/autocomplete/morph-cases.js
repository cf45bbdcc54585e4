import { example, expect } from '../../support/fixtures.js';

export default {
  'an Autocomplete keeps its text and its open list': {
    html: example('autocomplete/basic'),
    act: (page) => page.getByRole('combobox').pressSequentially('lis'),
    async check(page) {
      await expect(page.getByRole('combobox', { expanded: true })).toHaveValue('lis');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await expect(page.getByRole('combobox')).toHaveValue('Lisbon');
    },
  },
};
