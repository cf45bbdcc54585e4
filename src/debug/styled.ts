import type { Root } from '../core/dom.js';
import { attempt } from '../core/warn.js';

/** A stylesheet from another origin cannot be read, and counts as empty. */
const textOf = (sheet: CSSStyleSheet | null): string =>
  attempt(() =>
    Array.from(sheet?.cssRules ?? [], (rule) =>
      rule instanceof CSSImportRule ? textOf(rule.styleSheet) : rule.cssText,
    ).join(),
  ) ?? '';

/** Makes a test for "the page styles this class". The stylesheets are read at its first use, which is rare. */
export const styledIn = (root: Root): ((className: string) => boolean) => {
  let classes: Set<string> | undefined;
  return (className) => {
    classes ??= new Set(
      [...root.styleSheets, ...root.adoptedStyleSheets].flatMap((sheet) => textOf(sheet).match(/\.[\w-]+/g) ?? []),
    );
    return classes.has(`.${className}`);
  };
};
