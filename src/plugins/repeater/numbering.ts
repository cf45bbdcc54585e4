// The index in a row's names and ids.
import { attributeOf, native, queryEvery, setAttributes } from '../../core/dom.js';
import { introduce } from '../../hosts/directives.js';

/** What stands before an index and the one character after it, as `talks-` and `-`. */
type Pattern = [before: string, after: string];

function everythingIn(scope: Element | DocumentFragment): Element[] {
  const elements = [...(scope instanceof Element ? [scope] : []), ...queryEvery(scope, '*')];
  return elements.flatMap((one) => (one instanceof HTMLTemplateElement ? [one, ...everythingIn(one.content)] : [one]));
}

function rewriteAttributes(scope: Element | DocumentFragment, rewrite: (value: string, name: string) => string): void {
  for (const element of everythingIn(scope)) {
    for (const { name, value } of Array.from(native(element).attributes)) {
      const next = rewrite(value, name);
      if (next !== value) setAttributes(element, { [name]: next });
    }
  }
}

/** Symfony prints the placeholder in labels too. */
export function fillIn(scope: DocumentFragment, placeholder: string, index: number): void {
  const fill = (text: string): string => text.replaceAll(placeholder, String(index));
  rewriteAttributes(scope, fill);
  for (const node of everythingIn(scope).flatMap((element) => Array.from(native(element).childNodes))) {
    if (node instanceof Text) node.data = fill(node.data);
  }
}

export function patternsIn(template: HTMLTemplateElement, placeholder: string): Pattern[] {
  return queryEvery(template.content, '*')
    .flatMap((element) => [attributeOf(element, 'name') ?? '', attributeOf(element, 'id') ?? ''])
    .map((value) => value.split(placeholder))
    .flatMap(([before = '', rest]) => (rest === undefined ? [] : [[before, rest.slice(0, 1)] as Pattern]));
}

export function indexesIn(scope: Element, patterns: Pattern[]): number[] {
  return queryEvery(scope, '[name]').flatMap((field) => {
    const name = attributeOf(field, 'name') ?? '';
    const [before] = patterns.find(([start]) => name.startsWith(start)) ?? [];
    const digits = before === undefined ? null : /^\d+/.exec(name.slice(before.length));
    return digits ? [Number(digits[0])] : [];
  });
}

export function renumber(row: HTMLElement, patterns: Pattern[], index: number): void {
  const [old] = indexesIn(row, patterns);
  if (old === undefined || old === index) return;
  rewriteAttributes(row, (value, name) => {
    let text = value;
    // A value is what somebody typed.
    for (const [before, after] of name === 'value' ? [] : patterns) {
      text = text.replaceAll(`${before}${old}${after}`, () => `${before}${index}${after}`);
    }
    return text;
  });
  // A library may have kept the address that it first read.
  introduce(row);
}
