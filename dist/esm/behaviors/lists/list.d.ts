import type { EventOf } from '../../core/events.js';
import { type Searchable } from './search.js';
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
    /** For a row that offers a new item: has the server make it, and gives the row to choose. */
    readonly make?: (signal: AbortSignal) => Promise<Row>;
    /** Kept from the first search on. */
    searchable?: Searchable;
    /** Made when the row first comes into view. */
    element?: HTMLElement;
}
export declare function isEnabled(row: Row): boolean;
/** Whether it stands for a value that exists. */
export declare function isChoice(row: Row): boolean;
/** What two texts share if they are the same name. Letter case makes no new name, but "resume" is not "résumé". */
export declare function nameKey(text: string): string;
/** The choices that go by a name. */
export declare function rowsNamed(rows: Row[], name: string): Row[];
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
