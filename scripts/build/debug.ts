import { build } from 'esbuild';
import type { KnownNames } from '../../src/debug/problem.js';
import { markupNames } from '../surface/markup.js';
import { COMMON } from './common.js';

/** The markup checker, with the names of this build in it. Runs after the styles and scripts. */
export async function buildDebug(): Promise<void> {
  const { classes, attributes, toggles, dismissals } = await markupNames();
  const known: KnownNames = { classes, attributes, toggles, dismissals };
  await build({
    ...COMMON,
    entryPoints: ['src/entries/debug.ts'],
    outfile: 'dist/oriel.debug.js',
    bundle: true,
    define: { KNOWN_NAMES: JSON.stringify(known) },
  });
}
