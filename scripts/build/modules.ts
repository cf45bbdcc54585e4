// The modules that src/packs lists, and the plugins that each exports.
import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { isPlugin, type Plugin } from '../../src/core/plugin.js';

export interface Module {
  /** What `Oriel.load` takes: its path, as `modal-add-ons` for modal/add-ons/index.ts. */
  name: string;
  path: string;
  pack: string;
  exports: Record<string, unknown>;
  plugins: Plugin[];
}

/** The paths that a file's `export *` lines name, after `folder`. */
async function listedIn(file: string, folder: string): Promise<string[]> {
  const lines = (await readFile(file, 'utf8')).matchAll(/^export \* from '(.*)\.js';$/gm);
  return Array.from(lines, ([, path = '']) => path.slice(folder.length));
}

export async function readModules(): Promise<Module[]> {
  const listed: { path: string; pack: string }[] = [];
  for (const pack of await listedIn('src/packs/index.ts', './')) {
    for (const path of await listedIn(`src/packs/${pack}.ts`, '../plugins/')) listed.push({ path, pack });
  }
  const contents = listed.map(({ path }, at) => `export * as module${at} from './src/plugins/${path}.ts';`).join('\n');
  // Bundled first, as Node would otherwise keep old modules in watch mode.
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const address = `data:text/javascript;base64,${Buffer.from(outputFiles[0]?.contents ?? []).toString('base64')}`;
  const exported = (await import(address)) as Record<string, object>;
  return listed.map(({ path, pack }, at) => ({
    name: path.replace(/\/index$/, '').replaceAll('/', '-'),
    path: `./src/plugins/${path}.ts`,
    pack,
    exports: { ...exported[`module${at}`] },
    plugins: Object.values(exported[`module${at}`] ?? {}).filter(isPlugin),
  }));
}

export async function readPlugins(): Promise<Plugin[]> {
  return (await readModules()).flatMap(({ plugins }) => plugins);
}
