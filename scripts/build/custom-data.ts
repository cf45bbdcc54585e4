import { readFile } from 'node:fs/promises';
import type { Option } from '../../src/core/options.js';
import { markupNames, sorted } from '../surface/markup.js';
import { type OptionAttribute, optionAttributes } from '../surface/plugins.js';
import { listFiles, write } from './files.js';

/** What the manual says of an attribute: the row of a table that it heads, else the first sentence that names it. */
function describeFromDocs(name: string, docs: string): string | undefined {
  const mention = new RegExp(`${name}(?![\\w-])`);
  const rows = (docs.match(/^\|.*/gm) ?? []).map((row) => row.split(/\s*\|\s*/).filter((cell) => cell !== ''));
  const row = rows.find(([head = '', ...rest]) => head.startsWith(`\`${name}\``) && rest.length > 0);
  const sentences = docs.replace(/^```[^]*?^```|^[|#[<].*/gm, '').split(/(?<=\.)\s+|\n\n/);
  const sentence = sentences
    .find((one) => mention.test(one))
    ?.replace(/\s+/g, ' ')
    .trim();
  return row?.at(-1) ?? sentence ?? rows.find((cells) => mention.test(cells.join()))?.join(': ');
}

/** The words of an option's "allowed" text that are values themselves. A lone word, as "text", names a type. */
function valuesOf({ allowed, parse }: Option<unknown>): string[] {
  const words = allowed.replace(/^any of /, '').split(/,? or |, /);
  return words.length > 1 ? words.filter((word) => !word.includes(' ') && parse(word) !== undefined) : [];
}

function describe({ plugin, option: { fallback, allowed } }: OptionAttribute): string {
  const shown = String(fallback);
  return `Option of \`${plugin}\`: ${allowed}.${shown === '' ? '' : ` Default: \`${shown}\`.`}`;
}

/** Completion for `data-x-*` in editors that read VS Code's HTML custom-data format. */
export async function buildCustomData(): Promise<void> {
  const [{ attributes, toggles, dismissals }, options] = await Promise.all([markupNames(), optionAttributes()]);
  const pages = await Promise.all((await listFiles('docs', /\.md$/)).map((path) => readFile(path, 'utf8')));
  const fixedValues: Record<string, string[]> = {
    'data-x-toggle': toggles,
    'data-x-dismiss': dismissals,
    'data-x-theme': ['light', 'dark', 'auto'],
  };
  const globalAttributes = attributes.map((name) => {
    const uses = options.filter(({ attribute }) => attribute === name);
    const values = fixedValues[name] ?? sorted(uses.flatMap(({ option }) => valuesOf(option)));
    const description = uses.length > 0 ? uses.map(describe).join('\n\n') : describeFromDocs(name, pages.join('\n'));
    return {
      name,
      description: { kind: 'markdown', value: description ?? '' },
      values: values.length > 0 ? values.map((value) => ({ name: value })) : undefined,
    };
  });
  const tags = [{ name: 'toggle-password', description: 'Adds a show-password button to its input.', attributes: [] }];
  await write('dist/oriel.html-data.json', `${JSON.stringify({ version: 1.1, tags, globalAttributes }, null, 2)}\n`);
}
