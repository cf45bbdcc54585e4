import { expect, expectAccessible } from '../support/fixtures.js';
import { test } from './fixtures.js';

test('every page fits 360 px, takes no focus and has no markup mistake', async ({ page, site, visit }) => {
  test.setTimeout(site.pages.length * 6_000);
  await page.setViewportSize({ width: 360, height: 640 });
  const faults = [];
  for (const path of site.pages) {
    await visit(path);
    await page.addScriptTag({ url: '/dist/oriel.debug.js' });
    const found = await page.evaluate(() => [
      ...window.OrielDebug.check().map(({ message }) => message),
      document.documentElement.scrollWidth > document.documentElement.clientWidth && 'scrolls sideways',
      document.activeElement !== document.body && 'takes the focus',
    ]);
    faults.push(...found.filter(Boolean).map((fault) => `${path} ${fault}`));
  }
  expect(faults).toEqual([]);
});

for (const [path, colorScheme, width] of [
  ['/', 'light', 1280],
  ['/gallery/', 'light', 1280],
  ['/', 'dark', 360],
  ['/docs/getting-started/', 'dark', 1280],
  ['/docs/components/table/', 'light', 360],
]) {
  test(`${path} passes axe, ${colorScheme} and ${width} px wide, also while searching`, async ({ page, visit }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    await visit(path);
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Search', exact: true }).click();
    await page.keyboard.type('table');
    await expect(page.getByRole('option', { selected: true })).toBeVisible();
    await expectAccessible(page);
  });
}
