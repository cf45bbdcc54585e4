import { type EventOf, on, onAbort } from '../core/events.js';
import { isTaken } from './keys.js';

/** The topmost last. */
const layers = new Set<AbortSignal>();

/**
 * Puts an open overlay on top of the stack until `signal` aborts. One Escape reaches one layer, the topmost.
 * While `isCovered`, by an overlay that is not Oriel's, the key is left to the browser.
 */
export const pushLayer = (
  signal: AbortSignal,
  onEscape: () => void,
  isCovered?: (event: EventOf<'keydown'>) => unknown,
): void => {
  layers.add(signal);
  onAbort(signal, () => layers.delete(signal));
  // Only a keydown prevented on the document stops browsers from forcing a dialog shut on the second Escape.
  on(document, 'keydown', signal, (event) => {
    if (event.key !== 'Escape' || isTaken(event) || [...layers].pop() !== signal || isCovered?.(event)) return;
    event.preventDefault();
    if (!event.repeat) onEscape();
  });
};
