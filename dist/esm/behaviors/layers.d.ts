import { type EventOf } from '../core/events.js';
/**
 * Puts an open overlay on top of the stack until `signal` aborts. One Escape reaches one layer, the topmost.
 * While `isCovered`, by an overlay that is not Oriel's, the key is left to the browser.
 */
export declare const pushLayer: (signal: AbortSignal, onEscape: () => void, isCovered?: (event: EventOf<"keydown">) => unknown) => void;
