import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Browser } from '@playwright/test';
import { bundleOf, gzipSize } from '../weigh.js';
import { basecoat, bootstrap, flatpickr, libraries, type Library, oriel, sweetAlert, tomSelect } from './libraries.js';
import { PLUGIN_MARKUP, TYPICAL_PAGES } from './markup.js';

export const WEIGHED = ['All CSS', 'All JS', 'Modal', 'Tooltip', 'Menu'] as const;

export type Weights = { name: string } & Partial<Record<(typeof WEIGHED)[number], number>>;

export interface PageWeight {
  name: string;
  script: number;
  files: number;
  total: number;
  bootstrap: number;
}

type Linked = Pick<Library, 'styles' | 'script'>;

const ADD_ONS = { tomSelect, flatpickr, sweetAlert };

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
  each.splice(2, 0, weigh('Bootstrap with add-ons', [bootstrap, ...Object.values(ADD_ONS)]));
  return Promise.all([...each, weigh(basecoat.name, [basecoat])]);
}

/** What a browser really fetches for each typical page, through the lazy loader. */
export async function weighPages(browser: Browser, serve: (html: string) => string): Promise<PageWeight[]> {
  const weights: PageWeight[] = [];
  for (const [name, plugins, extra, needs] of TYPICAL_PAGES) {
    const page = await browser.newPage();
    const scripts: string[] = [];
    page.on('request', (request) => scripts.push(...(/dist\/.*\.js$/.exec(request.url()) ?? [])));
    const markup = plugins.map((plugin, index) => PLUGIN_MARKUP[plugin]?.(index + 1)).join('');
    const html = `<!DOCTYPE html><script type="module" src="/dist/oriel.auto.js"></script>${markup}${extra}`;
    await page.goto(serve(html), { waitUntil: 'networkidle' });
    await page.close();
    const theirs = [bootstrap, ...needs.map((need) => ADD_ONS[need])].flatMap(({ styles, script }) => [
      ...styles,
      script,
    ]);
    const script = sizeOf(scripts);
    weights.push({
      name,
      script,
      files: scripts.length,
      total: script + sizeOf(oriel.styles),
      bootstrap: sizeOf(theirs),
    });
  }
  return weights;
}
