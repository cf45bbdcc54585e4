import type { EventOf } from '../../core/events.js';
type Key = EventOf<'keydown'>;
export interface Navigation {
    orientation?: 'vertical' | 'horizontal';
    /** A list that does not wrap stops at its ends, and also answers to Page Up and Page Down. */
    wraps?: boolean;
}
/** 1 for the arrow that points along the reading direction, -1 for the one against it, else 0. */
export declare function inlineStep({ key, target }: Key): number;
/** The item that an arrow, Home or End leads to; `undefined` for other keys and for the browser's shortcuts. */
export declare function itemForKey<Item>(event: Key, items: Item[], current: Item | undefined, navigation?: Navigation): Item | undefined;
export {};
