import type { Root } from '../core/dom.js';
import { attempt } from '../core/warn.js';

/** A stylesheet from another origin cannot be read, and counts as empty. */
function cssOf(sheet: CSSStyleSheet | null): string {
  const rules = attempt(() => Array.from(sheet?.cssRules ?? [])) ?? [];
  return rules.map((rule) => (rule instanceof CSSImportRule ? cssOf(rule.styleSheet) : rule.cssText)).join();
}

/** Makes a test for "the page styles this class". The stylesheets are read at its first use, which is rare. */
export function styledIn(root: Root): (className: string) => boolean {
  let classes: Set<string> | undefined;
  return (className) => {
    classes ??= new Set(
      [...root.styleSheets, ...root.adoptedStyleSheets].flatMap((sheet) => cssOf(sheet).match(/\.[\w-]+/g) ?? []),
    );
    return classes.has(`.${className}`);
  };
}
