import { type EventOf } from '../../core/events.js';
import type { SelectParts } from './types.js';
export interface SelectList {
    /** Reads the options again. */
    update(): void;
    /** Goes up one level, and tells whether there was one. */
    back(): boolean;
    /** Keeps the search text from becoming a choice as the list closes. */
    discard(): void;
    /** Tells whether the key is used up. */
    handleKey(event: EventOf<'keydown'>): boolean;
}
/** Fills the open menu, until `signal` aborts. The focus stays on the trigger or in the search field. */
export declare function openList(parts: SelectParts, hide: () => void, signal: AbortSignal): SelectList;
