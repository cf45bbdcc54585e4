import { expect, test } from '@playwright/test';
import { compile } from '../../builds/sass/compile.js';

const utilitiesWith = (settings) =>
  compile(`@use 'pkg:oriel-ui/utilities/map' with (${settings}); @use 'pkg:oriel-ui/utilities';`).css;

test('the map can be extended, changed and thinned out', () => {
  const css = utilitiesWith(
    '$extra-utilities: (cursor: (property: cursor, values: pointer wait), mt: (responsive: true), gap-x: null)',
  );
  expect(css).toMatch(/\.cursor-wait {\s*cursor: wait !important/);
  expect(css).toContain('.mt-md-3');
  expect(css).not.toContain('.gap-x-');
});

test('an empty map leaves only the classes for hiding', () => {
  expect(new Set(utilitiesWith('$utilities: ()').match(/\.[a-z-]+/g))).toEqual(
    new Set(['.sr-only', '.visually-hidden', '.accessibility-hidden', '.off-screen', '.invisible']),
  );
});
