// Prints the weight of what ships, minified and gzipped at level 9, and fails when something has grown past its limit.
import { readFile } from 'node:fs/promises';
import { bundleOf, gzipSize, lazyScriptsFor } from './weigh.js';

const withCore = async (plugin: string): Promise<Uint8Array[]> => [
  await bundleOf(`import { start, ${plugin} } from 'oriel-ui'; start([${plugin}]);`),
];

/** Where a ceiling is missed, `heldAt` keeps the miss from growing. docs/performance.md gives the causes. */
const rows: [name: string, files: Uint8Array[], ceiling: number, heldAt?: number][] = [
  ['All CSS', [await readFile('dist/oriel.min.css')], 25_000],
  ['All JS', [await readFile('dist/oriel.min.js')], 44_000, 58_000],
  ['Modal', await withCore('Modal'), 6_000, 6_800],
  ['Tooltip', await withCore('Tooltip'), 14_000, 14_800],
  ['Menu', await withCore('Menu'), 16_000, 17_500],
  ['Lazy: the loader', await lazyScriptsFor(), 3_000],
  ['Lazy: a modal', await lazyScriptsFor('modal'), 10_000, 11_000],
  ['Lazy: with tooltips and menus', await lazyScriptsFor('modal', 'tooltip', 'menu'), 26_000, 33_000],
];

for (const [name, files, ceiling, heldAt = ceiling] of rows) {
  const bytes = files.reduce((sum, file) => sum + gzipSize(file), 0);
  const miss = bytes > ceiling ? `  OVER by ${bytes - ceiling}` : '';
  const limit = heldAt > ceiling ? `, held at ${heldAt}` : '';
  console.log(
    `${name.padEnd(30)}${String(bytes).padStart(6)} of ${String(ceiling).padStart(6)} bytes in ${files.length}${miss}${limit}`,
  );
  if (bytes > heldAt) process.exitCode = 1;
}
