import { readFileSync } from 'node:fs';
import { transform } from 'esbuild';
import { build } from 'vite';
import { themes } from '../../../dist/tokens.js';
import { compile, serveCss } from '../../builds/sass/compile.js';
import { chromiumOnly, example, expect, expectAccessible, test } from '../../support/fixtures.js';

const rgb = (hex) => `rgb(${[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)).join(', ')})`;
const accentOf = (theme) => rgb(themes[theme]['color-accent-solid'] ?? themes[theme]['color-accent']);

const PROBE = '<button class="Button Button--primary">Probe</button>';
const nest = (names) => names.reduceRight((html, name) => `<div data-x-theme="${name}">${PROBE}${html}</div>`, '');

/** The fill is read from a pixel, as a derived colour keeps the notation that it was written in. */
const looksOf = (page) =>
  page.getByText('Probe').evaluateAll((all) =>
    all.map((one) => {
      const { backgroundColor, colorScheme } = getComputedStyle(one);
      const canvas = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { fillStyle: backgroundColor });
      canvas.fillRect(0, 0, 1, 1);
      return [`rgb(${canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`, colorScheme];
    }),
  );

const looks = (...names) => names.map((name) => [accentOf(name), name === 'dark' ? 'dark' : 'light']);

const BUNDLERS = {
  'as shipped': () => readFileSync('dist/oriel.min.css', 'utf8'),
  async 'after esbuild'() {
    const options = { loader: 'css', minify: true, target: ['chrome100', 'safari15'] };
    return (await transform(readFileSync('dist/oriel.css', 'utf8'), options)).code;
  },
  async 'after Vite with Lightning CSS'() {
    const { output } = await build({
      configFile: false,
      logLevel: 'error',
      css: { transformer: 'lightningcss' },
      build: { write: false, cssMinify: 'lightningcss', rollupOptions: { input: 'dist/oriel.css' } },
    });
    return output.find(({ fileName }) => fileName.endsWith('.css')).source;
  },
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`nested themes keep their colours and color-scheme ${name}`, async ({ page, load, server }) => {
    const names = ['light', 'dark', 'light', 'high-contrast', 'dark'];
    await load(nest([...names, 'auto']), { styles: serveCss(server, await bundle()), theme: 'dark' });
    expect(await looksOf(page)).toEqual(looks(...names, 'light'));
  });
}

test('overlays take the theme of the place where they stand', async ({ page, load }) => {
  await load(`<div data-x-theme="dark"><button data-x-toggle="modal" data-x-target="#dialog">Open</button>
    <dialog id="dialog" class="Modal" aria-label="Dialog"><div class="ModalDialog">
    <div data-x-theme="light"><button data-x-tooltip="Text">Help</button></div></div></dialog></div>`);
  await page.getByText('Open').click();
  await expect(page.locator('.ModalDialog')).toHaveCSS('background-color', rgb(themes.dark['color-surface-raised']));
  await page.getByText('Help').hover();
  await expect(page.getByRole('tooltip')).toHaveCSS('background-color', rgb(themes.light['color-text']));
});

test('the high-contrast theme passes axe', async ({ page, load }) => {
  await load(example('pages/settings'), { theme: 'high-contrast' });
  await expectAccessible(page);
});

const SHADOW = `<div><template shadowrootmode="open"><link rel="stylesheet" href="/dist/oriel.min.css">
  ${PROBE}${nest(['light'])}</template></div>`;

test('a shadow root that links the stylesheet has tokens on a page that does not', async ({ page, load }) => {
  await load(SHADOW, { styles: '' });
  await expect.poll(() => looksOf(page)).toEqual(looks('light', 'light'));
});

test("a shadow root follows the page's theme and tokens", async ({ page, load }) => {
  await load(SHADOW, { theme: 'dark', head: '<style>:root { --x-radius-control: 3px }</style>' });
  await expect.poll(() => looksOf(page)).toEqual(looks('dark', 'light'));
  await expect(page.getByText('Probe').first()).toHaveCSS('border-top-left-radius', '3px');
  await page.evaluate(() => Oriel.Theme.set('high-contrast'));
  await expect.poll(() => looksOf(page)).toEqual(looks('high-contrast', 'light'));
});

test.describe('with emulated media', chromiumOnly('media emulation'), () => {
  test("without script or a known name, a page has the system's theme", async ({ page, load }) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    for (const [theme, expected] of [[], ['auto'], ['light', 'light'], ['high-contrast', 'high-contrast']]) {
      await load(PROBE + nest(['light', 'auto']), { script: '', theme });
      expect(await looksOf(page)).toEqual(looks(expected ?? 'dark', 'light', 'dark'));
    }
    // A name may belong to a theme that sets only the accent, so the solid must not outrank that.
    await load(PROBE, { script: '', theme: 'unknown' });
    expect(await looksOf(page)).toEqual([[rgb(themes.dark['color-accent']), 'dark']]);
  });

  test('every theme prints dark on light, with filled controls', async ({ page, load, server }) => {
    const custom = compile(`@use 'pkg:oriel-ui/tools' as *; @include theme('night', $scheme: dark);`).css;
    const head = `<link rel="stylesheet" href="${serveCss(server, custom)}">`;
    await page.emulateMedia({ colorScheme: 'dark', media: 'print' });
    for (const styles of ['/dist/oriel.min.css', '/dist/oriel.scoped.min.css']) {
      await load(`<div class="x-scope">${PROBE}${nest(['dark', 'auto', 'night'])}</div>`, {
        styles,
        theme: 'dark',
        head,
      });
      expect(await looksOf(page)).toEqual(looks('light', 'light', 'light', 'light'));
      await expect(page.locator('[data-x-theme=night]')).toHaveCSS('color', rgb(themes.light['color-text']));
      await expect(page.getByText('Probe').first()).toHaveCSS('print-color-adjust', 'exact');
    }
  });
});

test("a page that overrides only the accent has it in the dark theme's fills too", async ({ page, load }) => {
  await load('<button class="Button Button--primary">Save</button>', {
    theme: 'dark',
    head: '<style>:root { --x-color-accent: #0f766e }</style>',
  });
  const [red, green] = await page.locator('.Button').evaluate((button) => {
    const context = document.createElement('canvas').getContext('2d');
    context.fillStyle = getComputedStyle(button).backgroundColor;
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data];
  });
  expect(green).toBeGreaterThan(red + 80);
});
