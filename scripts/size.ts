// Prints the weight of what ships, minified and gzipped at level 9, and fails over a budget.
import { readFile } from 'node:fs/promises';
import { bundleOf, gzipSize } from './weigh.js';

const withCore = (plugin: string): Promise<Uint8Array> =>
  bundleOf(`import { start, ${plugin} } from 'oriel-ui'; start([${plugin}]);`);

const budgets: [name: string, contents: Uint8Array, budget: number][] = [
  ['All CSS', await readFile('dist/oriel.min.css'), 25_000],
  ['All JS', await readFile('dist/oriel.min.js'), 44_000],
  ['Modal', await withCore('Modal'), 6_000],
  ['Tooltip', await withCore('Tooltip'), 14_000],
  ['Menu', await withCore('Menu'), 16_000],
  ['Lazy loader', await readFile('dist/oriel.auto.js'), 3_000],
];

for (const [name, contents, budget] of budgets) {
  const bytes = gzipSize(contents);
  const verdict = bytes > budget ? `  OVER by ${bytes - budget}` : '';
  console.log(`${name.padEnd(18)}${String(bytes).padStart(6)} of ${String(budget).padStart(6)} bytes${verdict}`);
  if (bytes > budget) process.exitCode = 1;
}
