/** The chunks that each chunk builds on, unless that is only the core. The build fills it in. */
declare const CHUNK_NEEDS: Record<string, string[]>;

type Chunk = { default(shared: object, api: object): void };

/** What the chunks offer each other. */
const shared = {};
/** The public exports of the chunks that have arrived. */
export const api = {};

const loading = new Map<string, Promise<boolean>>();
const ready = new Set<string>();
let failures = 0;

export const isReady = (name: string): boolean => ready.has(name);

const fetchAndRun = async (name: string): Promise<boolean> => {
  // The loader's own query keeps chunks of one version together. Browsers never fetch a failed address again.
  const query = new URL(import.meta.url).search + (failures ? `#${failures}` : '');
  const address = new URL(`chunks/${name}.js${query}`, import.meta.url).href;
  const [chunk, ...needs] = await Promise.all([
    (import(address) as Promise<Chunk>).catch(() => {
      failures++;
      console.warn(`Oriel auto: ${address} could not be fetched; it is tried again at the next use`);
    }),
    ...(CHUNK_NEEDS[name] ?? ['core']).map(load),
  ]);
  if (chunk && needs.every(Boolean)) {
    chunk.default(shared, api);
    ready.add(name);
  } else loading.delete(name);
  return ready.has(name);
};

/** Fetches a chunk and starts its plugins, once. Resolves to whether that worked. */
export const load = (name: string): Promise<boolean> => {
  if (!loading.has(name)) loading.set(name, fetchAndRun(name));
  return loading.get(name) as Promise<boolean>;
};
