import { type EventOf } from '../../core/events.js';
import type { SelectOptions } from './options.js';
export interface List {
    /** Reads the options again. */
    update(): void;
    /** Goes up one level, and tells whether there was one. */
    back(): unknown;
    /** Tells whether the key is used up. */
    handleKey(event: EventOf<'keydown'>): unknown;
}
/** Fills the open menu, until `signal` aborts. The focus stays on the trigger or in the search field. */
export declare const createList: (select: HTMLSelectElement, trigger: HTMLElement, menu: HTMLElement, options: SelectOptions, hide: () => void, signal: AbortSignal) => List;
