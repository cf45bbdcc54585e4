import { expect, test } from '../../support/fixtures.js';

test('cycling can be given the themes to go through', async ({ page, load }) => {
  await load('<button data-x-toggle="theme" data-x-themes="brand, dark auto">Next</button>');
  for (const name of ['brand', 'dark', 'auto', 'brand']) {
    await page.getByText('Next').click();
    await expect(page.locator('html')).toHaveAttribute('data-x-theme', name);
  }
  await page.evaluate(() => Oriel.Theme.cycle(['brand', 'high-contrast']));
  await expect(page.locator('html')).toHaveAttribute('data-x-theme', 'high-contrast');
});
