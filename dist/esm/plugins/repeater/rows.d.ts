export declare const ROW = ".RepeaterRow";
/** A list's own rows, without those of a list inside one of them. */
export declare function rowsIn(list: HTMLElement): HTMLElement[];
/** Rails prints a hidden field before a checkbox of the same name, and the last one counts. */
export declare function markerOf(row: HTMLElement): HTMLInputElement | undefined;
export declare function isMarked(row: HTMLElement): boolean;
/** Tells the server to delete a row, or takes that back. Its hidden fields still post, as they say which record it is. */
export declare function setMarked(row: HTMLElement, shouldDelete: boolean): void;
/** What the server printed in a row. It tells the same record from another that a morph has put in its place. */
export declare function identityOf(row: HTMLElement): string;
