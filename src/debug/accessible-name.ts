import { rootOf } from '../core/dom.js';

export const idsIn = (element: Element, attribute: string): string[] =>
  element.getAttribute(attribute)?.match(/\S+/g) ?? [];

/** The text that a node adds to the name of the control around it. */
export const spokenText = (node: Node): string => {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.matches('[aria-hidden=true],[hidden],style,script')) return '';
  return node.getAttribute('aria-label') || node.getAttribute('alt') || [...node.childNodes].map(spokenText).join('');
};

/** Whether attributes name the element, as they must a dialog. */
export const isLabelled = (element: Element): boolean =>
  [
    element.getAttribute('aria-label'),
    element.getAttribute('title'),
    ...idsIn(element, 'aria-labelledby').map((id) => rootOf(element).getElementById(id)?.textContent),
  ].some((text) => text?.trim());
