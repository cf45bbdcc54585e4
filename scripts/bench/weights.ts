import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { bundleOf, gzipSize } from '../weigh.js';
import { libraries, type Library, tomSelect } from './libraries.js';

export const WEIGHED = ['All CSS', 'All JS', 'Modal', 'Tooltip', 'Menu'] as const;

export type Weights = { name: string } & Partial<Record<(typeof WEIGHED)[number], number>>;

async function weigh({
  name,
  styles,
  script,
  parts,
}: Pick<Library, 'name' | 'styles' | 'script' | 'parts'>): Promise<Weights> {
  const weights: Weights = {
    name,
    'All CSS': gzipSize(Buffer.concat(await Promise.all(styles.map((path) => readFile(path))))),
    'All JS': gzipSize(await readFile(script)),
  };
  for (const [part, entry] of Object.entries(parts ?? {})) {
    weights[part as 'Modal'] = gzipSize(await bundleOf(entry, resolve('bench')));
  }
  return weights;
}

export const weighAll = (): Promise<Weights[]> => Promise.all([...libraries, tomSelect].map(weigh));
