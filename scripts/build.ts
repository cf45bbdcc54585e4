// Writes dist/. Name steps to run only those: `npm run build -- styles scripts`.
import { rm } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { watch } from 'chokidar';
import { buildBlocks } from './build/blocks.js';
import { buildCli } from './build/cli.js';
import { buildCustomData } from './build/custom-data.js';
import { buildDebug } from './build/debug.js';
import { buildIcons } from './build/icons.js';
import { buildIntegrity } from './build/integrity.js';
import { buildReference } from './build/reference.js';
import { buildScripts } from './build/scripts.js';
import { buildStrings } from './build/strings.js';
import { buildScopedStyles, buildStyleParts, buildStyles } from './build/styles.js';
import { buildTokens } from './build/tokens.js';
import { buildTypes } from './build/types.js';

interface Step {
  run: () => Promise<void>;
  sources: string[];
}

const steps: Record<string, Step> = {
  blocks: { run: buildBlocks, sources: [] },
  styles: { run: buildStyles, sources: ['scss'] },
  scoped: { run: buildScopedStyles, sources: ['scss'] },
  tokens: { run: buildTokens, sources: ['scss'] },
  parts: { run: buildStyleParts, sources: ['scss'] },
  scripts: { run: buildScripts, sources: ['src'] },
  types: { run: buildTypes, sources: ['src'] },
  strings: { run: buildStrings, sources: ['src'] },
  icons: { run: buildIcons, sources: ['examples'] },
  reference: { run: buildReference, sources: ['docs', 'examples'] },
  // These read what the steps above wrote, and integrity hashes every other file.
  debug: { run: buildDebug, sources: ['scss', 'src'] },
  cli: { run: buildCli, sources: ['scss', 'src'] },
  'custom-data': { run: buildCustomData, sources: ['scss', 'src'] },
  integrity: { run: buildIntegrity, sources: ['scss', 'src'] },
};

const { values, positionals } = parseArgs({ options: { watch: { type: 'boolean' } }, allowPositionals: true });
const unknown = positionals.find((name) => !steps[name]);
if (unknown) throw new Error(`There is no build step "${unknown}"; use ${Object.keys(steps).join(', ')}`);

if (!positionals.length) await rm('dist', { recursive: true, force: true });
const chosen = Object.entries(steps).filter(([name]) => !positionals.length || positionals.includes(name));
for (const [, step] of chosen) await step.run();

if (values.watch) {
  let queue = Promise.resolve();
  for (const [name, step] of chosen) {
    watch(step.sources, { ignoreInitial: true }).on('all', () => {
      queue = queue.then(step.run).then(() => console.log(`Rebuilt ${name}`), console.error);
    });
  }
  console.log('Watching for changes');
}
