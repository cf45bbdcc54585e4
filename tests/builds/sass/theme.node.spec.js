import { expect, test } from '../../support/fixtures.js';
import { compile } from './compile.js';

const theme = (options) => compile(`@use 'pkg:oriel-ui/tools' as *; @include theme('brand', ${options});`);

test('theme() keeps the accent, and writes every token that the light theme has', () => {
  const { css, warnings } = theme(`$accent: #00695c, $radius: 2px, $font-family: ('Source Sans 3', serif)`);
  expect(warnings).toEqual([]);
  expect(css).toMatch(/^\[data-x-theme=.?brand.?\] \{/);
  for (const line of ['color-accent: #00695c', 'radius-surface: 3px', 'font-family: "Source Sans 3", serif']) {
    expect(css).toContain(`--x-${line};`);
  }
  const namesOf = (text) => new Set(text.match(/--x-(color|shadow)[\w-]+(?=:)/g));
  expect(namesOf(css)).toEqual(namesOf(compile(`@use 'pkg:oriel-ui/foundation';`).css));
  expect(theme(`$font-family: 'Source Sans 3'`).css).toContain('--x-font-family: "Source Sans 3";');
});

test('theme() gives one warning that names the theme and each failing pair', () => {
  const { css, warnings } = theme('$accent: #ffcc00');
  expect(css).toContain('#ffcc00');
  expect(warnings).toHaveLength(1);
  expect(warnings[0]).toMatch(/"brand".*accent on surface is 1\.51:1 and needs 4\.5:1.*on-accent on accent/);
  expect(theme('$accent: #ffcc00, $scheme: dark').warnings).toEqual([]);
  expect(theme('$scheme: dark, $tokens: (color-text: #333)').warnings[0]).toContain('text on surface');
  expect(theme('$tokens: (color-text: var(--ink))').warnings).toEqual([]);
});

test('settings are checked for contrast too', () => {
  const warningsOf = (accent) =>
    compile(`@use 'pkg:oriel-ui/settings' with ($accent: ${accent}); @use 'pkg:oriel-ui/foundation';`).warnings;
  expect(warningsOf('#00695c')).toEqual([]);
  expect(warningsOf('#ffcc00')).toEqual([expect.stringContaining('"light" fails')]);
});

test('theme() takes any colour space, greys, and high contrast in both schemes', () => {
  for (const options of [
    '$accent: black, $neutral: gray',
    '$accent: hsl(200 100% 28%), $feedback: (danger: crimson)',
    '$accent: color(display-p3 0.5 0 0.5)',
    '$contrast: high',
  ]) {
    const { css, warnings } = theme(`${options}, $scheme: auto`);
    expect(warnings).toEqual([]);
    expect(css).toContain('@media screen and (prefers-color-scheme: dark)');
  }
});

test('theme() refuses a scheme, contrast or token that it does not know', () => {
  expect(() => theme('$scheme: night')).toThrow(/scheme .*night.*light, dark, auto/);
  expect(() => theme('$contrast: more')).toThrow(/contrast .*more.*normal, high/);
  expect(() => theme('$tokens: (color-txt: red)')).toThrow(/color-txt.*color-text/);
});
