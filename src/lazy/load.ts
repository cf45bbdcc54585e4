import { modules } from 'oriel:modules';

/** Earlier releases had chunks of these names. Their code now comes with whatever needs it. */
const SHARED_CODE = ['core', 'position', 'popup'];

/** The public exports of the modules that have arrived. */
export const api: { isFallingBack?: boolean; plugins?: unknown } = {};

const loading = new Map<string, Promise<boolean>>();
const ready = new Set<string>();
let fallback: Promise<boolean> | undefined;
let failures = 0;

export function isReady(name: string): boolean {
  return ready.has(name) || api.plugins !== undefined;
}

/** Browsers remember a module that failed, and all that import it. The whole script imports nothing. */
async function loadWholeScript(): Promise<boolean> {
  const loader = new URL(import.meta.url);
  // A new fragment makes it a new module to the browser.
  const address = new URL(`oriel.min.js${loader.search}#${failures++}`, loader).href;
  api.isFallingBack = true;
  try {
    await import(address);
    return true;
  } catch {
    console.warn(`Oriel auto: neither a chunk nor ${address} could be fetched; it is tried again at the next use`);
    fallback = undefined;
    return false;
  }
}

async function fetchAndStart(name: string): Promise<boolean> {
  try {
    Object.assign(api, (await modules[name]?.fetch())?.default);
    ready.add(name);
    return true;
  } catch {
    const hasFallenBack = await (fallback ??= loadWholeScript());
    loading.delete(name);
    return hasFallenBack;
  }
}

/** Fetches a module and starts its plugins, once. Resolves to whether that worked. */
export async function load(name: string): Promise<boolean> {
  if (!(name in modules || SHARED_CODE.includes(name))) {
    console.warn(`Oriel auto: there is no module "${name}"; use ${Object.keys(modules).join(', ')}`);
    return false;
  }
  if (isReady(name)) return true;
  const result = loading.get(name) ?? fetchAndStart(name);
  loading.set(name, result);
  return result;
}
