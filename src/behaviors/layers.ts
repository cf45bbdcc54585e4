import { type EventOf, on, onAbort } from '../core/events.js';

/** The topmost first. */
let layers: AbortSignal[] = [];

/**
 * Puts an open overlay on top of the stack until `signal` aborts. One Escape reaches one layer, the topmost.
 * While `isCovered`, by an overlay that is not Oriel's, the key is left to the browser.
 */
export const pushLayer = (
  signal: AbortSignal,
  onEscape: () => void,
  isCovered?: (event: EventOf<'keydown'>) => unknown,
): void => {
  layers = [signal, ...layers];
  onAbort(signal, () => (layers = layers.filter((layer) => layer !== signal)));
  // Only a keydown prevented on the document stops browsers from forcing a dialog shut on the second Escape.
  on(document, 'keydown', signal, (event) => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    if (layers[0] !== signal || isCovered?.(event)) return;
    event.preventDefault();
    if (!event.repeat) onEscape();
  });
};
