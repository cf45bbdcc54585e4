import { readdirSync } from 'node:fs';
import { build } from 'esbuild';
import { MINIFIED } from './common.js';
import { write } from './files.js';

export const LOCALES = readdirSync('src/locales')
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.replace(/\.ts$/, ''))
  .sort();

/** Each file runs as a classic script and as a module. It is ASCII, so that it reads the same on a page of any encoding. */
export async function buildLocales(): Promise<void> {
  const entryPoints = LOCALES.map((tag) => `src/locales/${tag}.ts`);
  await build({ ...MINIFIED, entryPoints, outdir: 'dist/locales', sourcemap: false });
  await write('dist/locales/index.d.ts', 'export {};\n');
}
