import type { Catalog, Piece, Sign } from './catalog.js';

/** Starts every stylesheet that the command writes, so that a later run does not take one for a template. */
export const BANNER = '/*! Oriel, trimmed by `oriel-ui css` */';

/** A capitalised word that stands alone, or before `--` or `__`: so a modifier that is computed still counts. */
const NAME = /(?<![\w-])[A-Z][A-Za-z]*(?![A-Za-z0-9])/g;

/** Words for people, as in `<th>Link</th>` or `title="Copy"`. Anything that could be a template's code is left in. */
const PROSE = />[\w\s,:!?-]+<\/(?!script)|\s(?:alt|aria-label|placeholder|title)="[\w\s.,:!?-]+"/g;

/** What a site's files mention. */
export interface Mentions {
  names: Set<string>;
  patterns: Set<string>;
}

export function findMentions({ components, plugins }: Catalog, texts: Iterable<string>): Mentions {
  const known = new Set([...Object.values(components).flat(), ...plugins.map(({ name }) => name)]);
  const sources = plugins.flatMap(({ signs }) => signs.flatMap(({ patterns }) => patterns));
  const sought = new Map(sources.map((source) => [source, new RegExp(source, 'i')]));
  const mentions: Mentions = { names: new Set(), patterns: new Set() };
  for (const text of texts) {
    for (const [name] of text.replace(PROSE, ' ').matchAll(NAME)) if (known.has(name)) mentions.names.add(name);
    for (const [source, pattern] of sought) {
      if (!pattern.test(text)) continue;
      mentions.patterns.add(source);
      sought.delete(source);
    }
  }
  return mentions;
}

export interface Usage {
  components: Set<string>;
  plugins: string[];
}

/** What is named, and the components whose markup those plugins write. That markup may start further plugins. */
export function usageOf(catalog: Catalog, { names, patterns }: Mentions): Usage {
  const named = Object.entries(catalog.components).filter(([, blocks]) => blocks.some((block) => names.has(block)));
  const components = new Set(named.map(([component]) => component));
  const holds = (sign: Sign): boolean =>
    sign.patterns.every((one) => patterns.has(one)) && sign.components.every((one) => components.has(one));
  for (;;) {
    const before = components.size;
    const used = catalog.plugins.filter(({ name, signs }) => names.has(name) || signs.some(holds));
    for (const component of used.flatMap(({ generates }) => generates)) components.add(component);
    if (components.size === before) return { components, plugins: used.map(({ name }) => name) };
  }
}

function cssOf({ css, needs, children }: Piece, kept: Set<string>): string {
  if (needs?.some((components) => components.every((one) => kept.has(one))) === false) return '';
  if (!children) return css;
  const inside = children.map((child) => cssOf(child, kept)).join('');
  return inside === '' ? '' : `${css}{${inside}}`;
}

/** The whole stylesheet in its own order, less the rules that cannot match without some other component. */
export function trimmedCss({ pieces }: Catalog, kept: Set<string>): string {
  return `${BANNER}\n${pieces.map((piece) => cssOf(piece, kept)).join('')}\n`;
}
