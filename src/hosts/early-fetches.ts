// Libraries that fetch a link while the pointer rests on it. This stands apart, as the loader needs it before any pack.
import { closest, matches } from '../core/dom.js';

/** Keeps the links that match `selector` from being fetched before their click. */
export function refuseEarlyFetches(selector: string): void {
  function refuse(event: Event): void {
    if (closest(event.composedPath()[0], selector)) event.preventDefault();
  }
  // Livewire and htmx's preload extension tell nobody, so they must not hear the pointer come.
  function conceal(event: Event): void {
    const link = closest(event.composedPath()[0], selector);
    if (matches(link, '[wire\\:navigate\\.hover],[preload],[preload] *,[hx-preload]')) event.stopImmediatePropagation();
  }
  for (const name of ['turbo:before-prefetch', 'up:link:preload']) addEventListener(name, refuse, true);
  for (const name of ['mouseenter', 'mouseover']) document.addEventListener(name, conceal, true);
}
