// Finds the names that an example or a docs page uses, and tells which of them do not exist.
import { kebabCase } from '../../src/core/options.ts';

const all = (text, pattern) => text.match(pattern) ?? [];

/** `--x-color-*`, `data-x-<option>` and `.Flex--gap{n}` stand for every name that starts so. */
const WILDCARD = '(?:\\*|<\\w|\\{|#\\{|\\$\\{)?';
const NAME = (start) => new RegExp(`${start}[\\w-]*${WILDCARD}`, 'g');

/** A template's statements part words, and its expressions spoil the word that they stand in. */
const withoutTemplating = (code) =>
  code.replace(/\{%.*?%\}|<%(?!=).*?%>/g, ' ').replace(/\{\{.*?\}\}|<%=.*?%>|\$\{.*?\}/g, '?');

const exists = (name, names) => {
  const [stem, wildcard] = name.split(/([*<{#$])/);
  return wildcard ? names.some((other) => other.startsWith(stem)) : names.includes(name);
};

/** Markdown's inline code and fenced blocks, without shell sessions. */
export function codeIn(markdown) {
  const fence = /^ *(`{3,})(\w*).*\n([^]*?)^ *\1/gm;
  const blocks = [...markdown.matchAll(fence)].filter(([, , language]) => !/^(sh|bash|console|text)$/.test(language));
  const spans = all(markdown.replace(fence, ''), /`[^`]+`/g).map((span) => span.slice(1, -1));
  return {
    spans,
    code: [...blocks.map((block) => block[3]), ...spans].join('\n'),
    styles: blocks
      .flatMap(([, , language, text]) => (/css/.test(language) ? text : all(text, /<style>[^]*?<\/style>/g)))
      .join(),
  };
}

/**
 * The names in `code` that neither Oriel nor `styles`, the author's own CSS, has.
 * `spans` are bare mentions, as `.is-open` or the short `--small`.
 */
export function unknownNames({ code, styles = '', spans = [] }, known) {
  const blockOf = (name) => name.split(/__|--/)[0];
  const blocks = new Set(known.classes.map(blockOf));
  const prefixes = ['--x-', ...[...blocks].filter((name) => /^[A-Z]/.test(name)).map((name) => `-${kebabCase(name)}-`)];

  // Styling `.Button--huge` makes it the author's own; so does declaring a property outside Oriel's prefixes.
  const classes = [...known.classes, ...all(styles, /(?<=\.)[a-zA-Z][\w-]*/g)];
  const isOriels = (property) => prefixes.some((prefix) => property.startsWith(prefix));

  const usedClasses = [
    ...all(withoutTemplating(code), /(?<=(?<![:\w-])class=")[^"]*/g).flatMap((list) =>
      all(list, /\S+/g).filter((name) => /^[a-z][\w-]*$/i.test(name)),
    ),
    ...all(code, NAME('(?<=(?<![\\w)\\].])\\.)[A-Z][a-z]')),
    ...all(code, NAME('(?<![\\w-])[A-Z][a-z][A-Za-z]*(?:--|__)[a-z0-9]')),
    ...spans.flatMap((span) => all(span, /(?<=^\.)[a-z]+(-[a-z0-9]+)+$/g)),
  ];
  const suffixes = spans.filter((span) => /^(--|__)[a-z][a-zA-Z0-9]*$/.test(span));
  const isSuffix = (name) => classes.some((other) => other.endsWith(name));

  return [
    ...new Set([
      ...usedClasses.filter((name) => !exists(name, classes)).map((name) => `.${name}`),
      ...suffixes.filter((name) => !isSuffix(name)),
      ...all(code, NAME('data-x-(?=[a-z])')).filter((name) => !exists(name, known.attributes)),
      ...all(code, NAME('(?<![\\w-])--[a-z]')).filter(
        (name) => isOriels(name) && !exists(name, known.customProperties),
      ),
    ]),
  ];
}
