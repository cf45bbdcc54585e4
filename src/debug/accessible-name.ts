import { attributeOf, matches, native, rootOf, textOf } from '../core/dom.js';
import { idsIn } from '../core/ids.js';

export function isFilled(text: string | null | undefined): text is string {
  return (text?.trim() ?? '') !== '';
}

/** The text that a node adds to the name of the control around it. */
export function spokenText(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (matches(node, '[aria-hidden=true],[hidden],style,script')) return '';
  const own = [attributeOf(node, 'aria-label'), attributeOf(node, 'alt')].find(isFilled);
  return own ?? Array.from(native(node).childNodes, spokenText).join('');
}

/** Whether attributes name the element, as they must a dialog. */
export function isLabelled(element: Element): boolean {
  const labels = idsIn(element, 'aria-labelledby').map((id) => textOf(rootOf(element).getElementById(id)));
  return [attributeOf(element, 'aria-label'), attributeOf(element, 'title'), ...labels].some(isFilled);
}
