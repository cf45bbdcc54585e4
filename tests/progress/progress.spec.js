import { chromiumOnly, example, expect, test } from '../support/fixtures.js';

/** The colours drawn a tenth of the way in from the left and from the right. */
async function ends(bar) {
  const picture = (await bar.screenshot()).toString('base64');
  return bar.page().evaluate(async (data) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const at = (share) => context.getImageData(image.width * share, image.height / 2, 1, 1).data.slice(0, 3);
    return [0.1, 0.9].map((share) => `rgb(${at(share).join(', ')})`);
  }, picture);
}

test('fills from the start side in its colour', async ({ page, load }) => {
  for (const [dir, start] of [
    ['ltr', 0],
    ['rtl', 1],
  ]) {
    await load(example('progress/basic'), { dir });
    for (const bar of await page.getByRole('progressbar').all()) {
      const colors = await ends(bar);
      await expect(bar).toHaveCSS('color', colors[start]);
      await expect(bar).toHaveCSS('background-color', colors[1 - start]);
    }
  }
});

test.describe(() => {
  chromiumOnly('media emulation');

  test('forced colours show the filled part', async ({ page, load }) => {
    await page.emulateMedia({ forcedColors: 'active' });
    await load(example('progress/basic'));
    const [filled, empty] = await ends(page.locator('#import'));
    expect(filled).not.toBe(empty);
  });

  test('without a value it keeps its stripes when motion is reduced', async ({ page, load }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await load(example('progress/indeterminate'));
    await expect(page.getByRole('progressbar')).toHaveCSS('background-image', /repeating/);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });
});
