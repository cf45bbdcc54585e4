import { baseModules, packs } from 'oriel:packs';
import { isPlugin } from '../core/plugin.js';
import { start } from '../core/start.js';

/** The public exports of the base, and of the packs that have arrived. */
export const api: { isFallingBack?: boolean; plugins?: unknown } = {};

const loading = new Map<string, Promise<boolean>>();
const ready = new Set<string>();
let fallback: Promise<boolean> | undefined;
let failures = 0;

export function isReady(pack: string): boolean {
  return ready.has(pack) || api.plugins !== undefined;
}

export function startPack(pack: string, exported: object): void {
  Object.assign(api, exported);
  ready.add(pack);
  start(Object.values<unknown>({ ...exported }).filter(isPlugin));
}

/** The address of a file in the loader's folder, with the loader's own `?v=3`. */
export function besideLoader(path: string): string {
  const loader = new URL(import.meta.url);
  return new URL(path + loader.search, loader).href;
}

/** Browsers remember a module that failed, and all that import it. The whole script imports nothing. */
async function loadWholeScript(): Promise<boolean> {
  const address = besideLoader('oriel.min.js');
  api.isFallingBack = true;
  try {
    // A new fragment makes it a new module to the browser.
    await import(`${address}#${failures++}`);
    return true;
  } catch {
    console.warn(`Oriel auto: neither a pack nor ${address} could be fetched; it is tried again at the next use`);
    fallback = undefined;
    return false;
  }
}

async function fetchAndStart(pack: string): Promise<boolean> {
  const exported = await packs[pack]?.fetch().catch(() => undefined);
  if (exported) {
    startPack(pack, exported);
    return true;
  }
  const hasFallenBack = await (fallback ??= loadWholeScript());
  loading.delete(pack);
  return hasFallenBack;
}

/** Fetches a pack, by its own name or one of its modules', and starts it once. Resolves to whether that worked. */
export async function load(name: string): Promise<boolean> {
  if (baseModules.includes(name)) return true;
  const [pack] = Object.entries(packs).find(([own, { modules }]) => own === name || modules.includes(name)) ?? [];
  if (pack === undefined) {
    console.warn(`Oriel auto: there is no pack "${name}"; use ${Object.keys(packs).join(', ')}`);
    return false;
  }
  if (isReady(pack)) return true;
  const result = loading.get(pack) ?? fetchAndStart(pack);
  loading.set(pack, result);
  return result;
}
