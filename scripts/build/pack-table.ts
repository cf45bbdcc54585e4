// What the loader knows of each pack, from what its plugins declare.
import type { Plugin } from '../../src/core/plugin.js';
import { LOCALES } from './locales.js';
import type { Module } from './modules.js';

/** Names of earlier releases' chunks, whose code is in the base. */
const FORMER_CHUNKS = ['core', 'position', 'popup'];

/** `Oriel.load('menu')` brings Menu's add-ons too, as it always has. */
const BRINGS_MORE: Record<string, string> = { menu: 'page' };

/** These only extend fields that bring the pack anyway. Alone, a mention in the page's settings would fetch it in vain. */
const EXTENSIONS = ['select-chips', 'select-create', 'source'];

const ENHANCED = ':is([data-x-enhance],:root:has([name=oriel-config][content*=enhance]) form)';

/** The bare controls that `data-x-enhance` will mark. Their packs need not wait for the one that marks them. */
const FORESEEN: Record<string, string> = {
  select: `${ENHANCED} select:not([data-x-toggle]):is([multiple],:has(option:nth-of-type(11)))`,
  date: `${ENHANCED} [type^=date]:not([data-x-toggle])`,
};

/** Splits at the commas that are outside all brackets. */
function partsOf(list = ''): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of list) {
    if ('(['.includes(character)) depth++;
    if (')]'.includes(character)) depth--;
    if (character === ',' && depth === 0) parts.push('');
    else parts.push(`${parts.pop()}${character}`);
  }
  return parts.filter(Boolean);
}

/** Each selector once, and none that only narrows another by a further attribute. */
function joined(lists: (string | undefined)[]): string {
  const selectors = [...new Set(lists.flatMap((list) => partsOf(list)))];
  return selectors
    .filter((one) => !selectors.some((other) => one.startsWith(`${other}[`) && !one.includes(' ')))
    .join();
}

/** An add-on holds the clicks of the plugin that it extends only on a page that uses the add-on. */
function clicksOf(plugins: Plugin[], basePlugins: Plugin[]): string | undefined {
  const selectors = [...new Set(plugins.map(({ clicks }) => clicks))].map((clicks) => {
    if (clicks === undefined || !basePlugins.some((plugin) => plugin.clicks === clicks)) return clicks;
    const markup = joined(plugins.filter((plugin) => plugin.clicks === clicks).map((plugin) => plugin.markup));
    return `:root:has(${markup}) :is(${clicks})`;
  });
  return joined(selectors) || undefined;
}

export const packsIn = (modules: Module[]): string[] =>
  [...new Set(modules.map(({ pack }) => pack))].filter((pack) => pack !== 'base');

/** The source of `packs`, `locales` and `baseModules`. `fetchOf` gives the expression that imports a pack. */
export function packTable(modules: Module[], fetchOf: (pack: string) => string): string {
  const pluginsOf = (name: string): Plugin[] =>
    modules.flatMap((one) => (one.pack === name && !EXTENSIONS.includes(one.name) ? one.plugins : []));
  const namesIn = (pack: string): string[] =>
    modules.flatMap((one) => ((BRINGS_MORE[one.name] ?? one.pack) === pack ? one.name : []));
  const unmarked = modules.find(({ pack, plugins }) => pack !== 'base' && !plugins.some(({ markup }) => markup));
  if (unmarked) throw new Error(`No plugin in ${unmarked.path} declares the markup that needs it`);

  const packs = packsIn(modules).map((name) => ({
    name,
    modules: namesIn(name).filter((module) => module !== name),
    markup: joined([...pluginsOf(name).map(({ markup }) => markup), FORESEEN[name]]),
    clicks: clicksOf(pluginsOf(name), pluginsOf('base')),
  }));
  const entries = packs.map(
    ({ name, ...rest }) => `${name}: { ${JSON.stringify(rest).slice(1, -1)}, fetch: () => ${fetchOf(name)} }`,
  );
  return `export const packs = { ${entries.join()} };
    export const locales = ${JSON.stringify(LOCALES)};
    export const baseModules = ${JSON.stringify([...FORMER_CHUNKS, ...namesIn('base')])};`;
}
