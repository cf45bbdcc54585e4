import { build } from 'esbuild';
import { COMMON, MINIFIED } from './common.js';
import { listFiles } from './files.js';
import { buildLazyScripts } from './lazy.js';
import { buildLocales } from './locales.js';
import { buildMinified } from './minify.js';

export async function buildScripts(): Promise<void> {
  await buildMinified({ entryPoints: ['src/entries/cdn.ts'], outfile: 'dist/oriel.min.js' });
  // No source map: the file is short enough to paste into a page.
  await build({ ...MINIFIED, entryPoints: ['src/entries/theme.ts'], outfile: 'dist/oriel.theme.js', sourcemap: false });
  // A module for each source file lets any bundler drop what is not imported.
  const modules = await listFiles('src', /^src\/(index|entries\/auto|(core|hosts|behaviors|plugins|packs)\/.*)\.ts$/);
  await build({ ...COMMON, entryPoints: modules, outdir: 'dist/esm', format: 'esm' });
  await buildLazyScripts();
  await buildLocales();
}
