// The three ways to load Oriel, which must be one program.
import { buildSync } from 'esbuild';
import { LAZY } from './server.js';

const bundles = new Map();

/** Serves a program as a user's bundler makes it, and returns its address. */
export function serveBundle(server, contents, path = '/bundle.js') {
  if (!bundles.has(contents)) {
    bundles.set(
      contents,
      buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false }).outputFiles[0].text,
    );
  }
  server.add(path, bundles.get(contents), { 'content-type': 'text/javascript' });
  return path;
}

const WHOLE_PACKAGE = `import 'oriel-ui/auto'; import * as Oriel from 'oriel-ui'; window.Oriel = Oriel;`;

/** Each loads a page through the `load` fixture, and resolves once Oriel runs there. */
export const WAYS_IN = {
  'the CDN file': ({ load }, html, options) => load(html, options),
  async 'the lazy loader'({ page, load }, html, options) {
    await load(html, { ...options, script: null, head: LAZY.head + (options?.head ?? '') });
    await page.waitForLoadState('networkidle');
  },
  'the bundled package': ({ load, server }, html, options) =>
    load(html, { ...options, script: serveBundle(server, WHOLE_PACKAGE) }),
};
