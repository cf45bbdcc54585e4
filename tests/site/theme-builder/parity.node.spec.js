import postcss from 'postcss';
import { readColorSettings } from '../../../site/lib/color-settings.js';
import { toCss, toSass } from '../../../site/theme-builder/export.ts';
import { colorTokensOf, FONTS, schemesOf, weakestContrasts } from '../../../site/theme-builder/theme.ts';
import { compile } from '../../builds/sass/compile.js';
import { expect, test } from '../../support/fixtures.js';

const NAMED = { white: '#ffffff', black: '#000000' };

/** Each declaration with its place, apart from how quotes and colours are spelled. */
function declarationsOf(css) {
  const lines = [];
  postcss.parse(css).walkDecls(({ parent, prop, value }) => {
    lines.push(`${parent.parent.params} ${parent.selector} ${prop}: ${NAMED[value] ?? value}`.replace(/['"]/g, ''));
  });
  return lines;
}

// Steps of a large odd number visit the whole colour cube.
const spread = (index) => `#${((index * 0x9e3779) % 0x1000000).toString(16).padStart(6, '0')}`;
const EXTREMES = ['#000000', '#ffffff', '#808081', '#fe0000', '#00fe00', '#0000fe', '#fefe00'];

test('the builder and the Sass mixin give the same CSS and the same verdict', () => {
  globalThis.COLOR_SETTINGS = readColorSettings();
  const accents = [...EXTREMES, ...Array.from({ length: 53 }, (_, index) => spread(index + 1))];
  for (const [index, accent] of accents.entries()) {
    const theme = {
      name: 'brand',
      scheme: ['auto', 'light', 'dark'][index % 3],
      accent,
      neutral: index % 2 ? '#6b727f' : spread(index * 7),
      radius: index % 21,
      font: Object.keys(FONTS)[index % 5],
    };
    const { css, warnings } = compile(toSass(theme).replace('oriel-ui', 'oriel-ui/tools'));
    expect(declarationsOf(toCss(theme)), JSON.stringify(theme)).toEqual(declarationsOf(css));
    const failing = schemesOf(theme).filter((scheme) =>
      weakestContrasts(colorTokensOf(theme, scheme)).some(({ ratio, least }) => ratio < least),
    );
    expect(warnings).toHaveLength(failing.length);
  }
});
