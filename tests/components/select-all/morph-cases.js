import { example, expect } from '../../support/fixtures.js';

export default {
  'the count and the mixed state agree with the checkboxes': {
    html: example('table/selection').replace('value="1048"', '$& checked'),
    act: (page) => page.getByLabel('Select order 1047').check(),
    async check(page) {
      // Some morphs keep what was checked, and others go back to the server's.
      const count = await page.locator('tbody :checked').count();
      await expect(page.locator('.BulkActions')).toBeVisible();
      await expect(page.locator('[data-x-selected-count]')).toHaveText(String(count));
      await expect(page.getByLabel('Select all')).toBeChecked({ indeterminate: true });
    },
  },
};
