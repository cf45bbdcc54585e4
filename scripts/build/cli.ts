import { build } from 'esbuild';
import { readCatalog } from './catalog.js';

/** The `oriel-ui` command, with this build's stylesheet in it. Runs after the styles. */
export async function buildCli(): Promise<void> {
  await build({
    entryPoints: ['src/entries/cli.ts'],
    outfile: 'dist/cli/index.js',
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    logLevel: 'warning',
    define: { CATALOG: JSON.stringify(await readCatalog()) },
  });
}
