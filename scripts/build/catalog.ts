// What the `css` command needs to know, read from the built stylesheet and from the plugins' own code.
import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import postcss, { type ChildNode } from 'postcss';
import type { Node } from 'postcss-selector-parser';
import type { Catalog, Piece, PluginEntry, Sign } from '../../src/cli/catalog.js';
import { classesInCss, sorted } from '../surface/markup.js';
import { listComponents } from './blocks.js';
import { listFiles } from './files.js';
import { readModules } from './modules.js';
import { waysToMatch } from './selectors.js';

type Owners = Map<string, string>;

/** Plugins that write other plugins' attributes. */
const STARTS: Record<string, string[]> = { Enhance: ['DatePicker', 'FileDrop', 'Password', 'Select', 'SelectChips'] };

const blockOf = (className: string): string => /^[A-Z][A-Za-z]*/.exec(className)?.[0] ?? '';

/** Each block's component: the one whose name it starts with, else the first whose Sass has a rule for it. */
async function findOwners(css: string): Promise<Owners> {
  const components = await listComponents();
  const files = await listFiles('scss/components', /components\/\w+\/.*\.scss$/);
  const sources = await Promise.all(files.map((path) => readFile(path, 'utf8')));
  const owners: Owners = new Map(components.map((name) => [name, name]));
  for (const block of sorted(classesInCss(css).map(blockOf)).filter(Boolean)) {
    const declaring = files[sources.findIndex((source) => new RegExp(`^\\.${block}\\b`, 'm').test(source))];
    const owner = components.findLast((name) => block.startsWith(name)) ?? declaring?.split('/')[2];
    // A block without one is never a reason to drop a rule.
    if (owner) owners.set(block, owner);
  }
  return owners;
}

function componentOf(node: Node, owners: Owners): string[] {
  if (node.type === 'tag' && node.value === 'toggle-password') return ['Password'];
  return node.type === 'class' ? [owners.get(blockOf(node.value)) ?? []].flat() : [];
}

function pieceOf(node: ChildNode, owners: Owners): Piece {
  if (
    node.type === 'atrule' &&
    node.nodes &&
    ['media', 'supports', 'container', 'starting-style'].includes(node.name)
  ) {
    const css = `@${node.name}${node.raws.afterName}${node.params}`;
    return { css, children: node.nodes.map((child) => pieceOf(child, owners)) };
  }
  const needs = node.type === 'rule' ? waysToMatch(node.selector, (part) => componentOf(part, owners)) : [[]];
  return needs.some((way) => way.length === 0) ? { css: node.toString() } : { css: node.toString(), needs };
}

/** As HTML has it, and as helpers take it: `x_toggle: "menu"`, `'data-x-toggle' => 'menu'`, `dataset.xToggle = 'menu'`. */
function patternsOf(node: Node): string[] {
  if (node.type === 'tag') return node.value.includes('-') ? [node.value.replace('-', '[-_]')] : [];
  if (node.type !== 'attribute') return [];
  const { attribute, operator } = node;
  const value = node.value?.replace(/[^\w-]/g, '\\$&');
  if (!attribute.startsWith('data-x-')) return value === undefined ? [attribute] : [value];
  const name = `(?<![a-z])${attribute.slice('data-'.length).replaceAll('-', '[-_]?')}(?![\\w-])`;
  if (value === undefined) return [name];
  // A template may choose the value, as in `{% if long %}select{% endif %}`.
  return operator === '=' ? [`${name}(\\W{1,40}|\\W{1,4}[{<][^\\n]{0,120}\\W)${value}\\b`] : [name, value];
}

function signsOf(markup: string, owners: Owners): Sign[] {
  const ways = waysToMatch(markup, (node) =>
    node.type === 'class' ? componentOf(node, owners).map((name) => `.${name}`) : patternsOf(node),
  );
  return ways
    .filter((way) => way.length > 0)
    .map((way) => ({
      patterns: way.filter((need) => !need.startsWith('.')),
      components: way.filter((need) => need.startsWith('.')).map((need) => need.slice(1)),
    }));
}

/** The blocks in the strings of a plugin's code, but for those in selectors, which it only looks for. */
async function generatedBy(path: string, names: string[], owners: Owners): Promise<string[]> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names.join()} } from '${path}';`, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    packages: 'external',
    write: false,
  });
  const blocks = outputFiles[0]?.text
    .replace(/export\{.*/s, '')
    .match(/(?<=["'`\s}])[A-Z][a-z][A-Za-z]*(?=["'`\s$]|--|__)/g);
  return sorted(blocks?.flatMap((block) => owners.get(block) ?? []) ?? []);
}

async function listPlugins(owners: Owners): Promise<PluginEntry[]> {
  const entries: PluginEntry[] = [];
  for (const { path, plugins, exports } of await readModules()) {
    for (const plugin of plugins) {
      const name = Object.keys(exports).find((key) => exports[key] === plugin) ?? '';
      const signs = plugin.markup === undefined ? [] : signsOf(plugin.markup, owners);
      const names = [name];
      // As `toast()` and `confirm()`, which need no markup.
      if (typeof exports[plugin.name] === 'function') {
        signs.push({ patterns: [`\\b${plugin.name}\\(`], components: [] });
        names.push(plugin.name);
      }
      const own = names.flatMap((one) => owners.get(one) ?? []);
      entries.push({ name, signs, generates: sorted([...own, ...(await generatedBy(path, names, owners))]) });
    }
  }
  return entries.map((entry) => {
    const started = entries.filter(({ name }) => STARTS[entry.name]?.includes(name));
    return { ...entry, generates: sorted([entry, ...started].flatMap(({ generates }) => generates)) };
  });
}

export async function readCatalog(): Promise<Catalog> {
  const css = await readFile('dist/oriel.min.css', 'utf8');
  const owners = await findOwners(css);
  const blocksOf = (component: string): string[] => [...owners.keys()].filter((one) => owners.get(one) === component);
  const rules = postcss.parse(css, { map: false }).nodes.filter(({ type }) => type !== 'comment');
  return {
    components: Object.fromEntries((await listComponents()).map((name) => [name, blocksOf(name)])),
    plugins: await listPlugins(owners),
    pieces: rules.map((node) => pieceOf(node, owners)),
  };
}
