import type { EventOf } from '../../core/events.js';
import { type Searchable } from '../search.js';
export interface Row {
    /** A `level` leads further down, and a `title` heads a group. */
    readonly kind: 'option' | 'level' | 'title';
    readonly label: string;
    readonly value: string;
    /** The names of its groups, outermost first. */
    readonly path: string[];
    readonly isDisabled?: boolean;
    readonly description?: string;
    readonly image?: string;
    readonly keywords?: string;
    /** For a row that is a command and no choice, such as "Try again". */
    readonly run?: () => void;
    /** Kept from the first search on. */
    searchable?: Searchable;
    /** Made when the row first comes into view. */
    element?: HTMLElement;
}
export declare function isEnabled(row: Row): boolean;
/** The rows that a search text finds, the best first. */
export declare function searchRows(rows: Row[], text: string): Row[];
export interface List {
    /** The rows that can be highlighted. */
    readonly enabled: Row[];
    readonly highlighted: Row | undefined;
    /** Shows new rows, with the highlight on the one that `pick` takes from those that are enabled. */
    show(rows: Row[], pick: (enabled: Row[]) => Row | undefined, shouldScroll: boolean): void;
    highlight(row: Row | undefined): void;
    /** Moves the highlight if the key is for that, and tells whether it was. */
    move(event: EventOf<'keydown'>, wraps: boolean): boolean;
    /** Draws it again, as after scrolling. */
    redraw(): void;
}
/** `draw` puts rows in the page. It must include the one that is `wanted` in view. */
export declare function createList(listbox: HTMLElement, combobox: HTMLElement, draw: (rows: Row[], highlighted: Row | undefined, wanted?: Row) => void): List;
