// Prints the weight of what ships, minified and gzipped at level 9, and fails when something is past its limit.
import { readFile } from 'node:fs/promises';
import { LOCALES } from './build/locales.js';
import { bundleOf, gzipSize } from './weigh.js';

const alone = (plugin: string): Promise<Uint8Array> =>
  bundleOf(`import { start, ${plugin} } from 'oriel-ui'; start([${plugin}]);`);

const languages = await Promise.all(LOCALES.map((tag) => readFile(`dist/locales/${tag}.js`)));
const largestLanguage = languages.reduce((one, other) => (gzipSize(other) > gzipSize(one) ? other : one));

const rows: [name: string, contents: Uint8Array, limit: number][] = [
  ['All CSS', await readFile('dist/oriel.min.css'), 31_800],
  ['The base script', await readFile('dist/oriel.auto.js'), 30_000],
  ['All script', await readFile('dist/oriel.min.js'), 78_000],
  ['Modal alone', await alone('Modal'), 7_300],
  ['Tooltip alone', await alone('Tooltip'), 15_800],
  ['Menu alone', await alone('Menu'), 19_200],
  ['Largest language', largestLanguage, 1_850],
];

for (const [name, contents, limit] of rows) {
  const bytes = gzipSize(contents);
  const miss = bytes > limit ? `  OVER by ${bytes - limit}` : '';
  console.log(`${name.padEnd(18)}${String(bytes).padStart(6)} of ${String(limit).padStart(6)} bytes${miss}`);
  if (bytes > limit) process.exitCode = 1;
}
