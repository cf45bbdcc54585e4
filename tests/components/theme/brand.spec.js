import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { serveCss } from '../../builds/sass/compile.js';
import { example, expect, test } from '../../support/fixtures.js';
import { BRANDS, findFaintPairs, SAMPLES } from './brand-sweep.js';

const BUTTON = '<button class="Button Button--primary">Go</button>';
const style = (css) => ({ head: `<style>${css}</style>` });
const TEAL = style(':root { --x-brand: #00695c }');

/** The painted fill of each primary button, as red, green and blue. */
const fills = (page) =>
  page.locator('.Button--primary').evaluateAll((buttons) =>
    buttons.map((button) => {
      const canvas = document.createElement('canvas').getContext('2d');
      canvas.fillStyle = getComputedStyle(button).backgroundColor;
      canvas.fillRect(0, 0, 1, 1);
      return [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
    }),
  );
const hues = async (page) =>
  (await fills(page)).map((channels) => ['red', 'green', 'blue'][channels.indexOf(Math.max(...channels))]);

test('any brand colour ends at AA in every theme', async ({ page, load }) => {
  await load(SAMPLES);
  const { faint, fills: count } = await page.evaluate(findFaintPairs, BRANDS);
  expect(faint).toEqual([]);
  expect(count).toBeGreaterThan(BRANDS.length * 2);
});

test('a colour that is dark enough is used as it is, and lasts through the theme switch', async ({ page, load }) => {
  await load(BUTTON + example('theme/cycle'), TEAL);
  expect(await fills(page)).toEqual([[0, 105, 92]]);
  await page.locator('[data-x-toggle=theme]').click();
  await expect.poll(() => fills(page)).not.toEqual([[0, 105, 92]]);
  await expect.poll(() => hues(page)).toEqual(['green']);
});

test('nested themes inherit it or set their own, and a token that is set by hand wins', async ({ page, load }) => {
  await load(
    `<div data-x-theme="dark">${BUTTON}<div data-x-theme="light" style="--x-brand: crimson">${BUTTON}
    <div data-x-theme="high-contrast">${BUTTON}</div></div></div>
    <div data-x-theme="light" style="--x-color-accent: navy">${BUTTON}</div>`,
    TEAL,
  );
  expect(await hues(page)).toEqual(['green', 'red', 'red', 'blue']);
});

test('it reaches the scoped build', async ({ page, load }) => {
  await load(`<div class="x-scope">${BUTTON}<div data-x-theme="dark">${BUTTON}</div></div>`, {
    ...TEAL,
    styles: '/dist/oriel.scoped.min.css',
  });
  expect(await hues(page)).toEqual(['green', 'green']);
});

test("a browser that cannot derive colours keeps Oriel's own, fills included", async ({ page, load, server }) => {
  await load(SAMPLES);
  const own = await fills(page);
  // As Safari 17, which refuses a plain number beside a hue.
  const css = postcss.parse(readFileSync('dist/oriel.css', 'utf8'));
  css.walkAtRules('supports', (rule) => void (rule.params.includes('calc(h + ') && rule.remove()));
  expect(css.toString()).not.toContain('(from ');
  await load(SAMPLES, { ...TEAL, styles: serveCss(server, css.toString()) });
  (await fills(page)).flat().forEach((channel, index) => expect(Math.abs(channel - own.flat()[index])).toBeLessThan(2));
});
