import { example, expect } from '../../support/fixtures.js';

export default {
  'a modal that the server prints open stays modal and named': {
    html: example('modal/basic').replace('class="Modal"', '$& open'),
    act: (page) => expect(page.locator('#rename-name')).toBeFocused(),
    async check(page) {
      await expect(page.locator(':modal')).toHaveAccessibleName('Rename project');
      await expect(page.locator('#rename-name')).toBeFocused();
    },
  },
};
