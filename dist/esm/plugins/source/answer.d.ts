import type { Row } from '../../behaviors/lists/list.js';
export interface Keys {
    sourceValue: string;
    sourceLabel: string;
    /** A text field takes the label alone. */
    needsValues: boolean;
}
export interface Page {
    rows: Row[];
    /** The query that the server names for the next page, which may be empty. On the last page there is none. */
    next?: URLSearchParams;
    /** What the author should know about it. */
    problems: Set<string>;
}
/** A row that django-autocomplete-light marks with `create_id` offers to make a new item. */
export type Maker = (text: string) => Row['make'];
/** An id of 64 bits does not fit in a number. It keeps its digits, or else is no id rather than a wrong one. */
export declare function parseJson(json: string): unknown;
/** Throws the cause when the answer is of no use. */
export declare function readAnswer(answer: unknown, keys: Keys, maker?: Maker): Page;
