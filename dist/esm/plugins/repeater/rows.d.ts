export declare const ROW = ".RepeaterRow";
/** Set on a row that was hidden, and on what was disabled along with it. */
export declare const PAUSED = "data-oriel-paused";
/** A list's own rows, without those of a list inside one of them. */
export declare function rowsIn(list: HTMLElement): HTMLElement[];
/** Rails prints a hidden field before a checkbox of the same name, and the last one counts. */
export declare function markerOf(row: HTMLElement): HTMLInputElement | undefined;
export declare function isMarked(row: HTMLElement): boolean;
/**
 * Tells the server to delete a row, or takes that back. Only fields that would block the submit are disabled: the rest
 * post, so that a server which refuses the form prints the row as it was.
 */
export declare function setMarked(row: HTMLElement, shouldDelete: boolean): void;
/** What the server printed in a row. It tells the same record from another that a morph has put in its place. */
export declare function identityOf(row: HTMLElement): string;
/** The same, whatever index the row has by now. */
export declare function likenessOf(row: HTMLElement): string;
