import { type Row } from '../../behaviors/lists/list.js';
import { type Queue } from './queue.js';
import type { SelectParts } from './types.js';
export interface Taking {
    /** Rows that the person sees, which a source need not be asked about. */
    listed?: Row[];
    /** Whether the text is a search, whose best hit will do when nothing has its name. */
    isSearch?: boolean;
    /** Runs when no name means anything, in place of the note that says so. */
    ifUnknown?: () => void;
}
export interface Entry extends Pick<Queue, 'isWaiting' | 'cancel'> {
    /** What the person is told about the last text. */
    note: string;
    /** Chooses what a text names: a list for a `multiple` select, else one name. */
    take(text: string, taking?: Taking): void;
    /** Chooses a row that is new, and that the server may first have to make. */
    takeNew(row: Row): void;
}
export declare function createEntry({ select, chooser, options, lifetime }: Pick<SelectParts, 'select' | 'chooser' | 'options' | 'lifetime'>, hide: () => void, update: () => void): Entry;
