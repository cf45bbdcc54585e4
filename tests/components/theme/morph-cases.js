import { expect } from '../../support/fixtures.js';

export default {
  'a theme button stays pressed': {
    html: '<button data-x-toggle="theme" data-x-value="dark">Dark</button>',
    act: (page) => page.getByText('Dark').click(),
    async check(page) {
      await expect(page.getByRole('button', { pressed: true })).toBeFocused();
      await expect(page.locator('html')).toHaveAttribute('data-x-theme', 'dark');
    },
  },
};
