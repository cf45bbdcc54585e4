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

function listEntryOf({ name, path, plugins }: Module): string {
  const markup = joinSelectors(plugins.map((plugin) => plugin.markup));
  if (markup === undefined) throw new Error(`No plugin in ${path} declares the markup that needs it`);
  const clicks = joinSelectors(plugins.map((plugin) => plugin.clicks));
  return `'${name}': { ${JSON.stringify({ markup, clicks }).slice(1, -1)}, fetch: () => import('oriel:${name}') }`;
}

/** What the loader imports for a module: its exports, started. One in a plugin's folder extends that plugin. */
function starterOf({ path }: Module, all: Module[]): string {
  const folderIndex = path.replace(/(plugins\/.+?\/).*/, '$1index.ts');
  const parts = all.filter((module) => [folderIndex, path].includes(module.path));
  return `import { startModule } from './src/lazy/start.ts';
    ${parts.map((part) => `import { ${part.exports.join()} } from '${part.path}';`).join('\n')}
    const exported = { ${parts.flatMap((part) => part.exports).join()} };
    startModule(exported);
    export default exported;`;
}

function virtualModules(modules: Module[]): Plugin {
  const sources = new Map(modules.map((module) => [`oriel:${module.name}`, starterOf(module, modules)]));
  sources.set('oriel:modules', `export const modules = { ${modules.map(listEntryOf).join()} };`);
  return {
    name: 'oriel',
    setup(context) {
      context.onResolve({ filter: /^oriel:/ }, ({ path }) => ({ path, namespace: 'oriel' }));
      context.onLoad({ filter: /./, namespace: 'oriel' }, ({ path }) => ({
        contents: sources.get(path),
        resolveDir: '.',
      }));
    },
  };
}

export async function buildLazyScripts(): Promise<void> {
  const modules = await readModules();
  await rm('dist/chunks', { recursive: true, force: true });
  await build({
    ...MINIFIED,
    entryPoints: { 'oriel.auto': 'src/entries/lazy.ts' },
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[hash]',
    // Keeps the bare imports in lazy/start.ts, which package.json calls free of side effects.
    ignoreAnnotations: true,
    plugins: [virtualModules(modules)],
  });
}
