import { expect, test } from '../../support/fixtures.js';

test('the id goes when the attribute is taken off, and follows when it changes', async ({ page, load }) => {
  await load(
    '<input id="a" aria-label="A" aria-describedby="own"><input id="b" aria-label="B"><p id="own">Own</p><p id="text" data-x-describes="#a">Hint</p>',
  );
  await expect(page.locator('#a')).toHaveAttribute('aria-describedby', 'own text');
  await page.locator('#text').evaluate((text) => (text.id = 'renamed'));
  await expect(page.locator('#a')).toHaveAttribute('aria-describedby', 'own renamed');
  await page.locator('#renamed').evaluate((text) => (text.dataset.xDescribes = '#b'));
  await expect(page.locator('#a')).toHaveAttribute('aria-describedby', 'own');
  await page.locator('#renamed').evaluate((text) => text.removeAttribute('data-x-describes'));
  await expect(page.locator('#b')).not.toHaveAttribute('aria-describedby');
});
