import { readFileSync } from 'node:fs';
import { scale, themes, vars } from 'oriel-ui/tokens';
import typescript from 'typescript';
import { expect, test } from '../../support/fixtures.js';

const json = JSON.parse(readFileSync('dist/tokens.json', 'utf8'));

const TONES = ['accent', 'informative', 'success', 'warning', 'danger'];
const SURFACES = ['background', 'surface', 'surface-raised', 'surface-muted'];

const across = (inks, surfaces) => inks.flatMap((ink) => surfaces.map((surface) => [ink, surface]));

const TEXT = [
  ...across(['text', 'text-muted', ...TONES], SURFACES),
  ...TONES.flatMap((tone) => across(['text', 'text-muted', tone], [`${tone}-subtle`])),
  ...across(['on-accent'], TONES),
];

function luminance(components) {
  const [red, green, blue] = components.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

for (const [name, tokens] of Object.entries(json.themes)) {
  test(`every text and control pair in the ${name} theme has enough contrast`, () => {
    const colorOf = (token) => tokens[`color-${token}`].$value;
    const hovered = (surface) => {
      const { components, alpha } = colorOf('hover');
      return colorOf(surface).components.map((under, index) => under * (1 - alpha) + components[index] * alpha);
    };
    const weak = (pairs, least, behind = (surface) => colorOf(surface).components) =>
      pairs.filter(([ink, surface]) => {
        const both = [colorOf(ink).components, behind(surface)].map((color) => luminance(color) + 0.05);
        return !(Math.max(...both) / Math.min(...both) >= least);
      });
    const isHigh = name === 'high-contrast';
    expect(weak(TEXT, isHigh ? 7 : 4.5)).toEqual([]);
    expect(weak(across(['text', 'text-muted', 'accent', 'danger'], SURFACES), 4.5, hovered)).toEqual([]);
    expect(weak(across(isHigh ? ['border', 'border-strong'] : ['border-strong'], SURFACES), 3)).toEqual([]);

    const filled = name === 'dark' ? ['surface-filled'] : [];
    const onDarkFills = [
      ...across(['text', 'text-muted', ...TONES], filled),
      ...across(['on-solid'], name === 'dark' ? ['accent-solid', 'danger-solid', 'success-solid'] : []),
      ...across(['on-accent'], name === 'dark' ? ['warning-solid'] : []),
    ];
    expect([...weak(onDarkFills, 4.5), ...weak(across(['border-strong'], filled), 3)]).toEqual([]);

    const checked = new Set([...TEXT.flat(), ...onDarkFills.flat(), 'border', 'border-strong', 'hover', 'backdrop']);
    const colors = Object.keys(tokens).flatMap((token) => token.match(/(?<=^color-).*/) ?? []);
    expect(colors.filter((token) => !checked.has(token))).toEqual([]);
  });
}

test('the module holds exactly what the stylesheet declares', async ({ page, load }) => {
  expect(Object.keys(themes)).toEqual(['light', 'dark', 'high-contrast']);
  for (const [theme, tokens] of Object.entries(themes)) {
    await load('', { theme, styles: '/dist/oriel.css' });
    const declared = await page.evaluate(() => {
      // A derived colour is compared by what it comes to.
      const hexOf = (fillStyle) => {
        const canvas = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { fillStyle });
        canvas.fillRect(0, 0, 1, 1);
        return `#${[...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((byte) => byte.toString(16).padStart(2, 0)).join('')}`;
      };
      return [...document.documentElement.computedStyleMap()]
        .filter(([name]) => name.startsWith('--x-'))
        .map(([name, value]) => [name.slice(4), `${value}`.startsWith('oklch(from') ? hexOf(`${value}`) : `${value}`]);
    });
    expect(Object.fromEntries(declared)).toEqual({ ...scale, ...tokens });
  }
  expect(vars['space-4']).toBe('var(--x-space-4)');
});

test('tokens.json is in the W3C format', () => {
  expect(Object.keys(json.scale)).toEqual(Object.keys(scale));
  expect(json.scale).toMatchObject({
    'space-4': { $type: 'dimension', $value: { value: 1, unit: 'rem' } },
    duration: { $type: 'duration', $value: { value: 160, unit: 'ms' } },
    'font-family': { $type: 'fontFamily', $value: expect.arrayContaining(['Segoe UI']) },
  });
  expect(json.themes.light).toMatchObject({
    'color-surface': { $type: 'color', $value: { colorSpace: 'srgb', components: [1, 1, 1], hex: '#ffffff' } },
    'shadow-medium': {
      $type: 'shadow',
      $value: [{ offsetY: { value: 1, unit: 'px' } }, { spread: { value: -4, unit: 'px' }, color: { alpha: 0.1 } }],
    },
  });
});

test('the types know every token by name', () => {
  const file = `${process.cwd()}/tests/components/theme/usage.ts`;
  const source = `import { themes, vars, type ThemeName, type TokenName } from 'oriel-ui/tokens';
    const theme: ThemeName = 'dark'; const token: TokenName = 'space-4';
    export const known: string[] = [themes[theme]['color-text'], vars[token]];
    export const unknown = vars['color-txet'];`;
  const options = { module: typescript.ModuleKind.NodeNext, strict: true, types: [], lib: ['lib.es5.d.ts'] };
  const host = typescript.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === file ? source : readFile(path));
  const errors = typescript.getPreEmitDiagnostics(typescript.createProgram([file], options, host));
  expect(errors.map(({ messageText }) => typescript.flattenDiagnosticMessageText(messageText))).toEqual([
    expect.stringContaining('color-txet'),
  ]);
});

test('the tokens stay out of the script', () => {
  expect(readFileSync('dist/oriel.min.js', 'utf8')).not.toContain(themes.light['color-accent']);
});
