import { example, expect } from '../../support/fixtures.js';

export default {
  'the chosen tab stays chosen and focused': {
    html: example('tabs/basic'),
    act: (page) => page.getByRole('tab', { name: 'Files' }).click(),
    async check(page) {
      await expect(page.getByRole('tab', { name: 'Files', selected: true })).toBeFocused();
      await expect(page.getByRole('tabpanel')).toHaveAccessibleName('Files');
    },
  },
};
