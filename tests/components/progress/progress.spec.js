import { pixelsOf } from '../forms/pixels.js';
import { chromiumOnly, example, expect, test } from '../../support/fixtures.js';

/** The colours drawn at some shares of the way from the left. */
async function colorsAlong(bar, shares) {
  const rows = await pixelsOf(bar);
  const middle = rows[Math.floor(rows.length / 2)];
  return shares.map((share) => middle[Math.floor(middle.length * share)]);
}

const ends = (bar) => colorsAlong(bar, [0.1, 0.9]);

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

test.describe('with emulated media', chromiumOnly('media emulation'), () => {
  test('forced colours show the filled part', async ({ page, load }) => {
    await page.emulateMedia({ forcedColors: 'active' });
    await load(example('progress/basic'));
    const [filled, empty] = await ends(page.locator('#import'));
    expect(filled).not.toBe(empty);
  });

  test('without a value it rests in the middle when motion is reduced', async ({ page, load }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await load(example('progress/indeterminate'));
    const [start, middle, end] = await colorsAlong(page.getByRole('progressbar'), [0.1, 0.5, 0.9]);
    expect(start).toBe(end);
    expect(middle).not.toBe(start);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });
});
