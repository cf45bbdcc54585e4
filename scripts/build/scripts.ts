import { build } from 'esbuild';
import { COMMON, writeBundle } from './bundle.js';
import { listFiles } from './files.js';
import { buildLazyScripts } from './lazy.js';

export async function buildScripts(): Promise<void> {
  // Terser gives the shortest names to what comes first. Floating UI goes there: little refers to it, so those names
  // stay free for the variables of every other function, which gzips 150 bytes smaller.
  await writeBundle('dist/oriel.min.js', {
    entryPoints: ['src/entries/cdn.ts'],
    inject: ['src/behaviors/position.ts'],
  });
  // No source map: the file is short enough to paste into a page.
  await build({
    ...COMMON,
    entryPoints: ['src/entries/theme.ts'],
    outfile: 'dist/oriel.theme.js',
    bundle: true,
    minify: true,
    sourcemap: false,
  });
  // A module for each source file lets any bundler drop what is not imported.
  const modules = await listFiles('src', /^src\/(index|entries\/auto|(core|behaviors|plugins)\/.*)\.ts$/);
  await build({ ...COMMON, entryPoints: modules, outdir: 'dist/esm', format: 'esm' });
  await buildLazyScripts();
}
