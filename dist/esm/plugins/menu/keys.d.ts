import type { EventOf } from '../../core/events.js';
/** Moves the focus or presses an item, and tells whether the key is used up. */
export declare const handleKey: (menu: HTMLElement, event: EventOf<"keydown">, hide: () => void, selectInput: (input: HTMLInputElement) => void) => unknown;
