import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { examples } from '../../support/examples.js';
import { example } from '../../support/server.js';

const RELEASED =
  `ban bell chart-column check chevron-down chevron-left chevron-right close contrast copy danger download
  edit ellipsis eye file-text folder heart help house inbox info layers link lock lock-open log-out menu monitor moon
  more pencil plus search send settings success sun sun-moon trash user-plus users warning`.split(/\s+/);

test('the sprite keeps the released icons, and draws each one that its page shows', () => {
  const drawn = readFileSync('dist/icons.svg', 'utf8').match(/(?<=<symbol id=")[^"]+(?="[^>]*><[a-z])/g);
  const pages = examples.filter((name) => name.startsWith('icons/')).map(example);
  const shown = pages.join().match(/(?<=icons\.svg#)[^"]+/g);
  expect(shown.length).toBeGreaterThanOrEqual(100);
  expect(shown).toEqual(expect.arrayContaining(RELEASED));
  expect(drawn).toEqual(expect.arrayContaining(shown));
});
