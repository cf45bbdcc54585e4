import type { Plugin } from 'postcss';
import parser, { type Node, type Selector } from 'postcss-selector-parser';

/** What the `scope` mixin puts before each selector of a component or utility. */
const PREFIX = '.x-scope:not(html head) ';
const WITHIN = ':is(.x-scope, .x-scope *):not(html head)';
const SUBJECT_WITHIN = ':where(.x-scope, .x-scope *)';

const isCombinator = (node: Node): boolean => node.type === 'combinator';

/** Splits a selector after each combinator. */
function compoundsOf(selector: Selector): Node[][] {
  const compounds: Node[][] = [[]];
  for (const node of selector.nodes) {
    compounds.at(-1)?.push(node);
    if (isCombinator(node)) compounds.push([]);
  }
  return compounds;
}

/** Anything else in a selector is context, such as `dir` or a feature flag, and may be outside the scope. */
const namesComponent = (compound: Node[]): boolean => /\.[A-Z]/.test(compound.join(''));

function narrow(compound: Node[], condition: string): void {
  const end = compound.findIndex((node) => isCombinator(node) || parser.isPseudoElement(node));
  compound.splice(end < 0 ? compound.length : end, 0, parser.string({ value: condition }));
}

function rescope(text: string): string {
  if (!text.startsWith(PREFIX)) return text;
  const compounds = compoundsOf(parser().astSync(text.slice(PREFIX.length)).first);
  const subject = compounds.at(-1) as Node[];
  const anchor = compounds.find(namesComponent) ?? subject;
  const reachesSibling = anchor !== subject && /[+~]/.test(anchor.at(-1)?.value ?? '');
  narrow(anchor, WITHIN);
  if (reachesSibling) narrow(subject, SUBJECT_WITHIN);
  return compounds.flat().join('');
}

/**
 * Sass can only put the scope before a selector. This moves it onto the component, at the same specificity,
 * so that a component's class also works on the scope element itself. That spares the second copy that Sass writes
 * for some of them, and needs no `@scope`.
 */
export const includeScopeElement: Plugin = {
  postcssPlugin: 'include-scope-element',
  Once(root) {
    root.walkAtRules('scope', (secondCopy) => void secondCopy.remove());
    root.walkRules((rule) => {
      rule.selectors = rule.selectors.map(rescope);
    });
  },
};
