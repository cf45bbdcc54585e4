// Builds dist/oriel.auto.js and its chunks.
//
// Browsers remember a module that failed to load, and with it every module that imports it. So no chunk imports
// another: each exports a function that takes what it needs from a shared object, and adds what it offers. The loader
// can then fetch chunks side by side, and fetch a failed one again under a new address.
import { relative, resolve, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { writeBundle } from './bundle.js';
import { listFiles } from './files.js';

/**
 * The modules of each chunk, after the chunks that it needs. The first match counts. A module that matches none is
 * copied into each chunk that uses it, and so must hold no state that they share.
 */
const CHUNKS: Record<string, RegExp> = {
  core: /core\/(?!plugin)|behaviors\/(focus|layers|toggle|triggers)/,
  position: /behaviors\/position/,
  popup: /behaviors\/popup/,
  alert: /plugins\/alert/,
  describes: /plugins\/describes/,
  modal: /plugins\/modal\/(?!index|add-ons)/,
  'modal-form': /plugins\/modal\/add-ons\/form/,
  'modal-add-ons': /plugins\/modal\/add-ons\/(?!define)/,
  menu: /plugins\/menu\/(?!index|elements|message|options|results)/,
  password: /plugins\/password/,
  popover: /plugins\/popover/,
  'scroll-view': /plugins\/scroll-view/,
  select: /plugins\/select\/(?!index)/,
  'skip-link': /plugins\/skip-link/,
  tabs: /plugins\/tabs\/(?!index)/,
  theme: /plugins\/theme/,
  toast: /plugins\/toast/,
  tooltip: /plugins\/tooltip\/(?!index)/,
};

const chunkOf = (path: string): string | undefined => Object.keys(CHUNKS).find((name) => CHUNKS[name]?.test(path));

/** The names that each source file exports. */
async function readExports(entryPoints: string[], bundle = false): Promise<Map<string, string[]>> {
  const { metafile } = await build({ entryPoints, bundle, outdir: 'out', format: 'esm', metafile: true, write: false });
  return new Map(Object.values(metafile.outputs).map((output) => [output.entryPoint as string, output.exports]));
}

/** Turns imports from other chunks into reads of the shared object. */
const linkThroughShared = (chunk: string, exports: Map<string, string[]>): Plugin => ({
  name: 'shared',
  setup(context) {
    context.onLoad({ filter: /\.ts$/ }, (module) => {
      const path = relative('.', module.path).replaceAll(sep, '/');
      const owner = chunkOf(path);
      if (!owner || owner === chunk) return undefined;
      const reads = exports
        .get(path)
        ?.map((name) => `export const ${name} = /* @__PURE__ */ (() => $shared.${name})();`);
      return { contents: reads?.join('\n') };
    });
  },
});

export async function buildLazyScripts(): Promise<void> {
  const exports = await readExports(await listFiles('src', /^src\/(core|behaviors|plugins)\/.*\.ts$/));
  const publicNames = new Set(...(await readExports(['src/plugins/index.ts'], true)).values());
  const needs: Record<string, string[]> = {};
  /** The chunk that must offer each shared name. */
  const wanted = new Map<string, string>();

  // Backwards, so that what a chunk must offer is known when its turn comes.
  for (const chunk of Object.keys(CHUNKS).reverse()) {
    const own = [...exports].filter(([path]) => chunkOf(path) === chunk);
    const published = own.flatMap(([, names]) => names).filter((name) => publicNames.delete(name));
    const offered = [...wanted.keys()].filter((name) => wanted.get(name) === chunk);
    const plugins = published.filter((name) => /^[A-Z]/.test(name));
    const contents = [
      `import { start } from './src/core/start.ts';`,
      ...own.map(([path, names]) => {
        const used = names.filter((name) => name !== 'start' && [...published, ...offered].includes(name));
        return `import { ${used} } from './${path}';`;
      }),
      offered[0] && `Object.assign($shared, { ${offered} });`,
      published[0] && `Object.assign($api, { ${published} }); start([${plugins}]);`,
    ].join('\n');
    const options = {
      stdin: { contents, resolveDir: resolve('.') },
      format: 'esm' as const,
      plugins: [linkThroughShared(chunk, exports)],
    };

    const { outputFiles } = await build({ ...options, bundle: true, write: false });
    const needed = new Set<string>();
    for (const [, name = ''] of outputFiles[0]?.text.matchAll(/\$shared\.(\w+)/g) ?? []) {
      const owners = [...exports].filter(([path, names]) => names.includes(name) && chunkOf(path));
      if (owners.length > 1) throw new Error(`Chunks share "${name}", so only one module may export that name`);
      const owner = chunkOf(owners[0]?.[0] ?? '') as string;
      if (needs[owner]) throw new Error(`The chunk "${owner}" must stand before "${chunk}", which needs it`);
      wanted.set(name, owner);
      needed.add(owner);
    }
    needs[chunk] = [...needed];
    await writeBundle(`dist/chunks/${chunk}.js`, {
      ...options,
      banner: { js: 'export default ($shared, $api) => {' },
      footer: { js: '}' },
    });
  }

  const homeless = [...publicNames].filter((name) => !name.endsWith('Plugins'));
  if (homeless[0]) throw new Error(`No chunk holds ${homeless.join(', ')}`);
  // The loader takes a chunk that is not listed to need only the core.
  const unusualNeeds = Object.entries(needs).filter(([, chunks]) => chunks.join() !== 'core');
  await writeBundle('dist/oriel.auto.js', {
    entryPoints: ['src/entries/lazy.ts'],
    format: 'esm',
    define: {
      CHUNK_NEEDS: JSON.stringify(Object.fromEntries(unusualNeeds)),
    },
  });
}
