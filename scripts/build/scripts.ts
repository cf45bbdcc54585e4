import { build, type BuildOptions } from 'esbuild';
import { listFiles } from './files.js';

/** Sources ship in the package, so maps point at them instead of holding copies. */
export const COMMON: BuildOptions = { target: 'es2022', sourcemap: true, sourcesContent: false, logLevel: 'warning' };

export async function buildScripts(): Promise<void> {
  await build({
    ...COMMON,
    entryPoints: ['src/entries/cdn.ts'],
    outfile: 'dist/oriel.min.js',
    bundle: true,
    minify: true,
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
}
