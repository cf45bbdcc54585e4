// The main paths through the other ways of loading Oriel. The rest of the suite uses the CDN script.
import { buildSync } from 'esbuild';
import { test } from '../support/fixtures.js';
import { LAZY, STRICT_POLICY } from '../support/server.js';
import { testMainPaths } from './driver.js';

test.describe('bundled from oriel-ui/auto, under a strict policy', () => {
  const contents = `import 'oriel-ui/auto'; import { toast } from 'oriel-ui'; window.Oriel = { toast };`;
  test.beforeEach(({ server }) => {
    const [bundle] = buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false }).outputFiles;
    server.add('/bundle.js', bundle.text, { 'content-type': 'text/javascript' });
  });
  testMainPaths({ script: '/bundle.js', headers: STRICT_POLICY });
});

test.describe('with the lazy loader, under a strict policy', () => {
  testMainPaths({ ...LAZY, headers: STRICT_POLICY });
});
