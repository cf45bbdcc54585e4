import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('fields and buttons share one row, and wrap on a phone', async ({ page, load }) => {
  await load(example('toolbar/basic'));
  const boxes = async () => Promise.all((await page.locator('.Toolbar > *').all()).map(boxOf));
  const wide = await boxes();
  expect(new Set(wide.map(({ top }) => top)).size).toBe(1);
  expect(wide.at(-1).right).toBe(1280);
  await page.setViewportSize({ width: 320, height: 640 });
  expect(Math.max(...(await boxes()).map(({ right }) => right))).toBe(320);
});

for (const modifier of ['', 'Field--labelInline']) {
  test(`a title and a bare label are level with the controls, beside a Field ${modifier}`, async ({ page, load }) => {
    await load(`<form class="Toolbar">
      <h2 class="Card__title"><span>Projects</span></h2>
      <div class="Field ${modifier}"><label class="Field__label" for="a">Show</label><input id="a" class="Input"></div>
      <label for="b"><span>Due from</span></label><input id="b" class="Input">
    </form>`);
    const control = await boxOf(page.locator('#b'));
    for (const text of ['Projects', 'Due from']) {
      const { top, bottom } = await boxOf(page.getByText(text));
      expect(Math.abs(top + bottom - control.top - control.bottom) / 2).toBeLessThan(1.5);
    }
  });
}
