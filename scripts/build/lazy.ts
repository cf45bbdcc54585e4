// Builds dist/oriel.auto.js and its packs. To a pack, the base's modules are externals that the base provides in a
// global. Importing the base by its address would fetch it again on a page that links it with `?v=3` or a hashed name.
import { readFile, rm } from 'node:fs/promises';
import { basename, join, relative, sep } from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { buildMinified } from './minify.js';
import { readModules } from './modules.js';
import { packsIn, packTable } from './pack-table.js';

const LOADER = 'src/entries/lazy.ts';
const GLOBAL = "globalThis[Symbol.for('oriel.base')]";

/** Propshaft and Sprockets leave a file with this ending under its own name. */
const HASHED = '[hash].digested';

/** A module of the base that a pack imports. */
interface External {
  path: string;
  names: string[];
}

function virtualModules(sources: Record<string, string>): Plugin {
  return {
    name: 'virtual modules',
    setup(context) {
      context.onResolve({ filter: /^oriel:/ }, ({ path }) => ({ path, namespace: 'oriel' }));
      context.onLoad({ filter: /./, namespace: 'oriel' }, ({ path }) => ({ contents: sources[path], resolveDir: '.' }));
    },
  };
}

function fromGlobal(externals: External[]): Plugin {
  return {
    name: 'externals',
    setup(context) {
      context.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const source = relative('.', join(resolveDir, path)).replaceAll(sep, '/').replace(/\.js$/, '.ts');
        const at = externals.findIndex((external) => external.path === source);
        return at < 0 ? undefined : { path: source, namespace: 'base', pluginData: at };
      });
      context.onLoad({ filter: /./, namespace: 'base' }, ({ pluginData: at }) => ({
        contents: `export const [${externals[at]?.names.join()}] = ${GLOBAL}[${at}];`,
      }));
    },
  };
}

async function analyse(entryPoints: string[]): Promise<Metafile> {
  const options: BuildOptions = { entryPoints, bundle: true, format: 'esm', outdir: 'dist', external: ['oriel:*'] };
  return (await build({ ...options, write: false, metafile: true })).metafile;
}

/** Every module that `entry` imports, however indirectly, without looking inside those in `closed`. */
function importsOf(entry: string, { inputs }: Metafile, closed = new Set<string>()): Set<string> {
  const found = new Set([entry]);
  for (const path of found) {
    if (closed.has(path)) continue;
    for (const imported of inputs[path]?.imports ?? []) if (!imported.external) found.add(imported.path);
  }
  return found;
}

/** The words in these modules' lists of imports and re-exports. */
async function namesImportedBy(paths: Set<string>): Promise<Set<string>> {
  const sources = await Promise.all([...paths].map((path) => readFile(path, 'utf8')));
  const lists = sources.flatMap((source) => source.match(/^(import|export)\b[^;]*\bfrom /gm) ?? []);
  return new Set(lists.join().match(/\w+/g));
}

/** Of each module, only the exports that the packs name. esbuild fails on one that is missing. */
async function externalsAt(paths: string[], imported: Set<string>): Promise<External[]> {
  for (const path of paths) {
    if (/^export let /m.test(await readFile(path, 'utf8'))) throw new Error(`${path}: a pack cannot see a let change`);
  }
  const outputs = Object.values((await analyse(paths)).outputs);
  return paths.map((path) => {
    const names = outputs.find((one) => one.entryPoint === path)?.exports ?? [];
    return { path, names: names.filter((name) => imported.has(name)) };
  });
}

/** Sorts what the packs import into what the base has, and what several packs share. */
async function divide(packs: string[]): Promise<{ externals: External[]; common: string[] }> {
  const entries = packs.map((pack) => `src/packs/${pack}.ts`);
  const graph = await analyse([LOADER, ...entries]);
  const base = importsOf(LOADER, graph);
  const uses = entries.flatMap((entry) => [...importsOf(entry, graph, base)]).sort();
  const imported = await namesImportedBy(new Set(uses.filter((path) => !base.has(path))));
  return {
    externals: await externalsAt([...new Set(uses.filter((path) => base.has(path)))], imported),
    common: [...new Set(uses.filter((path, at) => path === uses[at + 1]))],
  };
}

/** Resolves to each pack's file name, and to that of their shared code under `common`. */
async function buildPacks(packs: string[], externals: External[], common: string[]): Promise<Map<string, string>> {
  // With every pack importing all that any two share, that makes one chunk instead of one for each pair.
  const imports = common.map((path) => `import './${path}';`).join('');
  const sources = packs.map((pack) => [`oriel:${pack}`, `${imports} export * from './src/packs/${pack}.ts';`]);
  const written = await buildMinified({
    entryPoints: Object.fromEntries(packs.map((pack) => [pack, `oriel:${pack}`])),
    outdir: 'dist/chunks',
    format: 'esm',
    splitting: true,
    entryNames: `[name]-${HASHED}`,
    chunkNames: `common-${HASHED}`,
    // Keeps those bare imports, which package.json calls free of side effects.
    ignoreAnnotations: true,
    plugins: [virtualModules(Object.fromEntries(sources)), fromGlobal(externals)],
  });
  const files = written.map((path) => basename(path));
  if (files.length !== packs.length + 1) throw new Error(`The packs should share one chunk: ${files.join(', ')}`);
  return new Map(files.map((file) => [file.replace(/-.*/, ''), `./chunks/${file}`]));
}

/** The other half of `fromGlobal`. */
function lendingOf(externals: External[]): string {
  const imports = externals.map(({ path }, at) => `import * as module${at} from './${path}';`);
  const values = externals.map(({ names }, at) => `[${names.map((name) => `module${at}.${name}`).join()}]`);
  return `${imports.join('')} export function lendBase() { ${GLOBAL} = [${values.join()}]; }`;
}

export async function buildLazyScripts(): Promise<void> {
  const modules = await readModules();
  const packs = packsIn(modules);
  const { externals, common } = await divide(packs);
  await rm('dist/chunks', { recursive: true, force: true });
  const files = await buildPacks(packs, externals, common);

  // Both at once: left to the pack's own import, the shared chunk would cost a further round trip.
  const withCommon = `const withCommon = async (pack) => (await Promise.all([pack, import('${files.get('common')}')]))[0];`;
  const table = packTable(modules, (pack) => `withCommon(import('${files.get(pack)}'))`);
  await buildMinified({
    entryPoints: [LOADER],
    outfile: 'dist/oriel.auto.js',
    format: 'esm',
    external: [...files.values()],
    plugins: [virtualModules({ 'oriel:packs': [withCommon, table, lendingOf(externals)].join('\n') })],
  });
}
