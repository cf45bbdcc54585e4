import { type EventOf } from '../../core/events.js';
/** Puts an open overlay on top of the stack until `signal` aborts. One Escape reaches one layer, the topmost. */
export declare function pushLayer(signal: AbortSignal, onEscape: (event: EventOf<'keydown'>) => void): void;
/** The popovers of the page's own that the browser closes first, in an overlay or in the focus's shadow root. */
export declare function hasOwnPopover(overlay: Element, event: Event): boolean;
/** Whether the browser has a use of its own for this Escape, inside the overlay. */
export declare function isEscapeForBrowser(overlay: Element, event: Event): boolean;
/** A layer that the browser knows no Escape for, as a manual popover. */
export declare function pushPopupLayer(popup: Element, signal: AbortSignal, close: () => void): void;
