import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import type { Catalog } from './catalog.js';
import { filesUnder, textOf } from './files.js';
import { findMentions, trimmedCss, usageOf } from './trim.js';

const HELP = `Usage: oriel-ui css <folder>... --output <file> [--include <name>]...

Writes one minified stylesheet: the foundation, the components that the files
under those folders name, what their plugins generate, and the utilities.

Options:
  -o, --output <file>    The stylesheet to write
  -i, --include <name>   A component or plugin that no file names, as Toast;
                         repeat it, or list several with commas
  -h, --help             Show this

Example:
  npx oriel-ui css templates/ app/views/ --output static/oriel.css`;

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  include: { type: 'string', short: 'i', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The catalog's spelling of each name. */
function includedNames({ components, plugins }: Catalog, given: string[]): string[] {
  const known = [...Object.values(components).flat(), ...plugins.map(({ name }) => name)];
  return (given.join().match(/[^\s,]+/g) ?? []).map((name) => {
    const found = known.find((one) => one.toLowerCase() === name.replaceAll('-', '').toLowerCase());
    if (found !== undefined) return found;
    throw new Error(`There is no component "${name}"; use ${Object.keys(components).join(', ')}`);
  });
}

function kilobytes(css: string): string {
  return (gzipSync(css, { level: 9 }).length / 1000).toFixed(1);
}

function writeCss(catalog: Catalog, folders: string[], output: string, include: string[]): string {
  const included = includedNames(catalog, include);
  const missing = folders.find((folder) => !existsSync(folder));
  if (missing !== undefined) throw new Error(`There is no folder "${missing}"`);

  function* texts(): Generator<string> {
    for (const path of filesUnder(folders)) yield* textOf(path);
  }
  const mentions = findMentions(catalog, texts());
  const { components, plugins } = usageOf(catalog, mentions);
  if (components.size + plugins.length === 0) {
    throw new Error(`No file under ${folders.join(', ')} names one of Oriel's components or plugins`);
  }
  for (const name of included) mentions.names.add(name);
  const kept = usageOf(catalog, mentions).components;
  const css = trimmedCss(catalog, kept);
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, css);

  const all = Object.keys(catalog.components);
  return [
    `Kept the foundation, the utilities and ${kept.size} of ${all.length} components: ${[...kept].sort().join(', ')}`,
    `Wrote ${output}: ${kilobytes(css)} kB gzipped, of ${kilobytes(trimmedCss(catalog, new Set(all)))} kB for everything`,
  ].join('\n');
}

/** Returns what to print. It throws, before anything is written, at whatever the person has to put right. */
export function run(catalog: Catalog, args: string[]): string {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...folders] = positionals;
  if (values.help === true || args.length === 0) return HELP;
  if (command !== 'css') throw new Error('The only command is "css"; see oriel-ui --help');
  if (folders.length === 0) throw new Error('Name the folders that hold your templates; see oriel-ui --help');
  if (values.output === undefined || values.output === '') throw new Error('Name the file to write with --output');
  return writeCss(catalog, folders, values.output, values.include ?? []);
}
