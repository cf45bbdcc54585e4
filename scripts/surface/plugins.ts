import { build } from 'esbuild';
import { kebabCase, type Option } from '../../src/core/options.js';
import type { Plugin } from '../../src/core/plugin.js';

export interface OptionAttribute {
  attribute: string;
  plugin: string;
  option: Option<unknown>;
}

/** The built package's exports. Bundled first, as Node would otherwise keep old modules in watch mode. */
async function importBuild(): Promise<{ plugins: Plugin[] }> {
  const { outputFiles } = await build({
    entryPoints: ['dist/esm/index.js'],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0]?.contents ?? []).toString('base64')}`);
}

/** Every option of every plugin, with the attribute that sets it. */
export async function optionAttributes(): Promise<OptionAttribute[]> {
  const { plugins } = await importBuild();
  return plugins.flatMap(({ name, options = {} }) =>
    Object.entries(options).map(([key, option]) => ({ attribute: `data-x-${kebabCase(key)}`, plugin: name, option })),
  );
}
