// The little of the libraries' markup that the base script needs.
import { closest, query } from '../core/dom.js';

/** The event after which `html` has the next page's attributes, and none of its own. */
export const ROOT_REWRITTEN = 'livewire:navigated';

/** htmx takes each attribute with the prefix `data-` too. */
export function withHtmx(...names: string[]): string {
  return names.map((name) => `[hx-${name}],[data-hx-${name}]`).join();
}

/** The nearest element with values that a library adds to this one's request. */
export function valuesAround(element: Element): Element | null {
  const spellings = ['', '\\:append', '\\:inherited', '\\:inherited\\:append'].map((suffix) => `vals${suffix}`);
  return closest(element, `${withHtmx('vars', ...spellings)},[up-params]`);
}

/** Whether the page has a library whose answers name the elements to replace by their ids. */
export function swapsById(): boolean {
  return (
    ['htmx', 'Turbo', 'up'].some((name) => name in window) || query(document, withHtmx('get', 'post', 'boost')) !== null
  );
}
