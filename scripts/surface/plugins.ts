import { kebabCase, type Option } from '../../src/core/options.js';
import { readPlugins } from '../build/modules.js';

export interface OptionAttribute {
  attribute: string;
  key: string;
  plugin: string;
  option: Option<unknown>;
}

/** Every option of every plugin, with the attribute that sets it. */
export async function optionAttributes(): Promise<OptionAttribute[]> {
  return (await readPlugins()).flatMap(({ name, options = {} }) =>
    Object.entries(options).map(([key, option]) => ({
      attribute: `data-x-${kebabCase(key)}`,
      key,
      plugin: name,
      option,
    })),
  );
}
