import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundleOf, gzipSize } from '../weigh.js';
import { basecoat, bootstrap, flatpickr, libraries, type Library, sweetAlert, tomSelect } from './libraries.js';

export const WEIGHED = ['All CSS', 'All JS', 'Modal', 'Tooltip', 'Menu'] as const;

export type Weights = { name: string } & Partial<Record<(typeof WEIGHED)[number], number>>;

type Linked = Pick<Library, 'styles' | 'script'>;

/** Each file is gzipped by itself, as it is sent. */
const sizeOf = (paths: string[]): number => paths.reduce((sum, path) => sum + gzipSize(readFileSync(path)), 0);

async function weigh(name: string, linked: Linked[], parts?: Library['parts']): Promise<Weights> {
  const weights: Weights = {
    name,
    'All CSS': sizeOf(linked.flatMap(({ styles }) => styles)),
    'All JS': sizeOf(linked.map(({ script }) => script)),
  };
  for (const [part, entry] of Object.entries(parts ?? {})) {
    weights[part as 'Modal'] = gzipSize(await bundleOf(entry, resolve('scripts/bench/peers')));
  }
  return weights;
}

export function weighAll(): Promise<Weights[]> {
  const each = libraries.map((library) => weigh(library.name, [library], library.parts));
  each.splice(2, 0, weigh('Bootstrap with add-ons', [bootstrap, tomSelect, flatpickr, sweetAlert]));
  return Promise.all([...each, weigh(basecoat.name, [basecoat])]);
}
