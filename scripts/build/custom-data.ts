import type { Option } from '../../src/core/options.js';
import { markupNames, sorted } from '../surface/markup.js';
import { type OptionAttribute, optionAttributes } from '../surface/plugins.js';
import { write } from './files.js';

/** The attributes that are not options, and so have no schema to describe them. */
const DESCRIPTIONS: Record<string, string> = {
  'data-x-config': "A component's options as one JSON object. A single attribute wins over it.",
  'data-x-confirm': 'A question to ask before this link, button or form goes ahead.',
  'data-x-describes': 'The element that this text describes to assistive technology.',
  'data-x-dismiss': 'Closes the closest component of this kind, or the one in `data-x-target`.',
  'data-x-element': 'Marks a part of a tooltip that has no Oriel class.',
  'data-x-path': 'The levels of a drill-down select that hold this option, as `Europe/France`.',
  'data-x-placement-controlled': "Turns a tooltip's CSS placement off, so that a script can place it.",
  'data-x-primary': 'The button that Enter clicks from a single-line field of the modal.',
  'data-x-submenu': 'The `.MenuLevel` that this item opens.',
  'data-x-target': 'What this trigger controls: `#id`, a bare id or a selector.',
  'data-x-theme': 'The theme of this element and everything in it.',
  'data-x-theme-locked': "On `<html>`: keeps the server's theme, whatever the visitor saved.",
  'data-x-toggle': 'The plugin that this element drives.',
  'data-x-tooltip': 'The text of a tooltip that needs no other markup.',
  'data-x-value': 'The theme that this button sets.',
};

/** The words of an option's "allowed" text that are values themselves. A lone word, as "text", names a type. */
function valuesOf([, allowed, parse]: Option<unknown>): string[] {
  const words = allowed.replace(/^any of /, '').split(/,? or |, /);
  return words.length > 1 ? words.filter((word) => !word.includes(' ') && parse(word) !== undefined) : [];
}

function describe({ plugin, option: [fallback, allowed] }: OptionAttribute): string {
  const shown = `${fallback as string}`;
  return `Option of \`${plugin}\`: ${allowed}.${shown && ` Default: \`${shown}\`.`}`;
}

/** Completion for `data-x-*` in editors that read VS Code's HTML custom-data format. */
export async function buildCustomData(): Promise<void> {
  const [{ attributes, toggles, dismissals }, options] = await Promise.all([markupNames(), optionAttributes()]);
  const fixedValues: Record<string, string[]> = {
    'data-x-toggle': toggles,
    'data-x-dismiss': dismissals,
    'data-x-theme': ['light', 'dark', 'auto'],
  };
  const globalAttributes = attributes.map((name) => {
    const uses = options.filter(({ attribute }) => attribute === name);
    const values = fixedValues[name] ?? sorted(uses.flatMap(({ option }) => valuesOf(option)));
    const description = [DESCRIPTIONS[name], ...uses.map(describe)].filter(Boolean).join('\n\n');
    return {
      name,
      description: { kind: 'markdown', value: description },
      values: values.length ? values.map((value) => ({ name: value })) : undefined,
    };
  });
  const tags = [{ name: 'toggle-password', description: 'Adds a show-password button to its input.', attributes: [] }];
  await write('dist/oriel.html-data.json', `${JSON.stringify({ version: 1.1, tags, globalAttributes }, null, 2)}\n`);
}
