// Builds dist/oriel.auto.js and its chunks, by esbuild's own code splitting.
import { rm } from 'node:fs/promises';
import { build, type Plugin } from 'esbuild';
import { MINIFIED } from './common.js';
import { type Module, readModules } from './modules.js';

/** The parts of several selector lists, each once. A comma inside brackets parts nothing. */
function joinSelectors(lists: (string | undefined)[]): string | undefined {
  const selectors = new Set(lists.flatMap((list) => list?.split(/,(?![^(]*\))/) ?? []));
  return selectors.size > 0 ? [...selectors].join() : undefined;
}

function entryOf({ name, path, plugins }: Module, all: Module[]): string {
  const markup = joinSelectors(plugins.map((plugin) => plugin.markup));
  if (markup === undefined) throw new Error(`No plugin in ${path} declares the markup that needs it`);
  const clicks = joinSelectors(plugins.map((plugin) => plugin.clicks));
  // A module in a plugin's folder extends that plugin.
  const extended = all.filter(
    (other) => other.path !== path && other.path === path.replace(/(plugins\/.+?\/).*/, '$1index.ts'),
  );
  const imports = [...extended.map((other) => other.path), path].map((one) => `import('${one}')`);
  return `'${name}': { ${JSON.stringify({ markup, clicks }).slice(1, -1)}, fetch: () => Promise.all([${imports.join()}]) }`;
}

function moduleList(modules: Module[]): Plugin {
  const contents = `export const modules = { ${modules.map((module) => entryOf(module, modules)).join()} };`;
  return {
    name: 'module-list',
    setup(context) {
      context.onResolve({ filter: /^oriel:modules$/ }, () => ({ path: 'modules', namespace: 'oriel' }));
      context.onLoad({ filter: /^modules$/, namespace: 'oriel' }, () => ({ contents, resolveDir: '.' }));
    },
  };
}

export async function buildLazyScripts(): Promise<void> {
  const modules = (await readModules()).filter(({ plugins }) => plugins.length > 0);
  await rm('dist/chunks', { recursive: true, force: true });
  await build({
    ...MINIFIED,
    entryPoints: { 'oriel.auto': 'src/entries/lazy.ts' },
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[hash]',
    plugins: [moduleList(modules)],
  });
}
