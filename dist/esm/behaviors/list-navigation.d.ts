import type { EventOf } from '../core/events.js';
type Key = EventOf<'keydown'>;
/** 1 for the arrow that points along the reading direction, -1 for the one against it, else 0. */
export declare const inlineStep: ({ key, target }: Key) => number;
/**
 * The item that an arrow, Home or End leads to; `undefined` for other keys and for the browser's shortcuts.
 * A list that does not wrap stops at its ends, and also answers to Page Up and Page Down.
 */
export declare const itemForKey: <Item>(event: Key, items: Item[], current: Item | null | undefined, orientation?: "vertical" | "horizontal", wraps?: boolean) => Item | undefined;
export {};
