// The modules that src/plugins/index.ts lists, and the plugins that each exports.
import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { isPlugin, type Plugin } from '../../src/core/plugin.js';

export interface Module {
  /** What `Oriel.load` takes: its path, as `modal-add-ons` for modal/add-ons/index.ts. */
  name: string;
  path: string;
  exports: string[];
  plugins: Plugin[];
}

export async function readModules(): Promise<Module[]> {
  const index = await readFile('src/plugins/index.ts', 'utf8');
  const paths = index.match(/(?<=^export \* from '\.\/).*(?=\.js';$)/gm) ?? [];
  const contents = paths.map((path, at) => `export * as module${at} from './src/plugins/${path}.ts';`).join('\n');
  // Bundled first, as Node would otherwise keep old modules in watch mode.
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const address = `data:text/javascript;base64,${Buffer.from(outputFiles[0]?.contents ?? []).toString('base64')}`;
  const exported = (await import(address)) as Record<string, object>;
  return paths.map((path, at) => ({
    name: path.replace(/\/index$/, '').replaceAll('/', '-'),
    path: `./src/plugins/${path}.ts`,
    exports: Object.keys(exported[`module${at}`] ?? {}),
    plugins: Object.values(exported[`module${at}`] ?? {}).filter(isPlugin),
  }));
}

export async function readPlugins(): Promise<Plugin[]> {
  return (await readModules()).flatMap(({ plugins }) => plugins);
}
