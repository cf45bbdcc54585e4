// The names that markup and a user's CSS can hold, read from dist/.
import { readFile } from 'node:fs/promises';
import postcss from 'postcss';
import selectorParser from 'postcss-selector-parser';
import ts from 'typescript';
import { kebabCase } from '../../src/core/options.js';
import { listFiles } from '../build/files.js';
import { readPlugins } from '../build/modules.js';
import { optionAttributes } from './plugins.js';

export interface MarkupNames {
  classes: string[];
  customProperties: string[];
  attributes: string[];
  /** The values of `data-x-toggle`. */
  toggles: string[];
  /** The values of `data-x-dismiss`. */
  dismissals: string[];
}

const CLASS = String.raw`(?:[A-Z][a-z][A-Za-z]*(?:(?:__|--)[a-z0-9][A-Za-z0-9]*)*|is-[a-z-]*[a-z])(?![\w$-])`;

export const sorted = (names: Iterable<string>): string[] => [...new Set(names)].sort();

const matches = (text: string, pattern: RegExp | string): string[] => text.match(new RegExp(pattern, 'g')) ?? [];

export function classesInCss(css: string): string[] {
  const classes: string[] = [];
  const collect = selectorParser((selectors) => selectors.walkClasses(({ value }) => void classes.push(value)));
  postcss.parse(css).walkRules(({ selector }) => void collect.processSync(selector));
  return classes;
}

function stringsIn(node: ts.Node): string[] {
  const strings = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) ? [node.text] : [];
  node.forEachChild((child) => void strings.push(...stringsIn(child)));
  return strings;
}

/** Classes that scripts look for or write. Some are only hooks, and have no rule. */
function classesInScript(script: string): string[] {
  const strings = stringsIn(ts.createSourceFile('all.js', script, ts.ScriptTarget.Latest)).join('\n');
  const written = matches(script, /(?<=class(Name)?(:| =|List\.\w+\() ?["`])[^"`]*/).join(' ');
  return [...matches(strings, `(?<=\\.)${CLASS}`), ...matches(written, `(?<!\\S)${CLASS}`)];
}

/** The scope's class and those of the feature flags, which the default stylesheet has no rule for. */
async function classesFromSettings(): Promise<string[]> {
  const flags = matches(await readFile('scss/settings/_features.scss', 'utf8'), /(?<=')[\w-]+(?=': )/);
  return ['x-scope', ...flags.map((flag) => `x-feature-${flag}`)];
}

export async function markupNames(): Promise<MarkupNames> {
  const css = (await readFile('dist/oriel.css', 'utf8')).replace(/\/\*.*?\*\//gs, '');
  const modules = await Promise.all((await listFiles('dist/esm', /\.js$/)).map((path) => readFile(path, 'utf8')));
  const script = modules.join('\n').replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, '');
  const both = css + script;
  const attributes = [
    ...matches(both, /data-x-[a-z-]*[a-z](?![\w$-])/),
    ...matches(script, /(?<=dataset\.)x[A-Z]\w*/).map((key) => `data-${kebabCase(key)}`),
    ...(await optionAttributes()).map(({ attribute }) => attribute),
  ];
  const declared = (await readPlugins()).map(({ markup }) => markup).join();
  const valuesOf = (attribute: string): string[] => sorted(matches(declared, `(?<=\\[${attribute}="?)\\w+`));
  return {
    classes: sorted([...classesInCss(css), ...classesInScript(script), ...(await classesFromSettings())]),
    customProperties: sorted(matches(both, /(?<=[\s("'`;{])--[a-z][a-z0-9-]*[a-z0-9](?=["'`:,)])/)),
    attributes: sorted(attributes),
    toggles: valuesOf('data-x-toggle'),
    dismissals: valuesOf('data-x-dismiss'),
  };
}
