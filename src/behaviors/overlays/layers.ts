import { closest, queryEvery, rootOf } from '../../core/dom.js';
import { type EventOf, on, onAbort } from '../../core/events.js';
import { shared } from '../../core/shared.js';
import { attempt } from '../../core/warn.js';
import { isTaken } from '../focus/keys.js';

/** The topmost last. */
const layers = shared('layers', new Set<AbortSignal>());

/** Puts an open overlay on top of the stack until `signal` aborts. One Escape reaches one layer, the topmost. */
export function pushLayer(signal: AbortSignal, onEscape: (event: EventOf<'keydown'>) => void): void {
  layers.add(signal);
  onAbort(signal, () => layers.delete(signal));
  on(document, 'keydown', signal, (event) => {
    if (event.key !== 'Escape' || isTaken(event) || [...layers].at(-1) !== signal) return;
    // A held key closes one layer, not all of them in turn.
    if (event.repeat) event.preventDefault();
    else onEscape(event);
  });
}

/** The popovers of the page's own that the browser closes first, in an overlay or in the focus's shadow root. */
export function hasOwnPopover(overlay: Element, event: Event): boolean {
  const root = rootOf(event.composedPath()[0] as Node);
  const scopes = root instanceof ShadowRoot ? [overlay, root] : [overlay];
  return scopes.some((scope) => queryEvery(scope, ':popover-open:not([popover=manual])').length > 0);
}

/** Whether the browser has a use of its own for this Escape, inside the overlay. */
export function isEscapeForBrowser(overlay: Element, event: Event): boolean {
  const [target] = event.composedPath();
  const isPickerOpen = attempt(() => closest(target, 'select:open')) != null;
  // Firefox clears no search field. A menu's search goes with its menu.
  const search = closest<HTMLInputElement>(target, 'input[type=search]:read-write:not(.MenuSearch,[role=combobox])');
  const clearsSearch = search !== null && search.value !== '' && !CSS.supports('-moz-appearance:none');
  return isPickerOpen || clearsSearch || hasOwnPopover(overlay, event);
}

/** A layer that the browser knows no Escape for, as a manual popover. */
export function pushPopupLayer(popup: Element, signal: AbortSignal, close: () => void): void {
  pushLayer(signal, (event) => {
    if (isEscapeForBrowser(popup, event)) return;
    event.preventDefault();
    close();
  });
}
