/** A marked row has an error, or the form has one that no field which shows accounts for. */
export declare function isRemovalRefused(row: HTMLElement): boolean;
/** The field in which a Django formset counts the rows that it started with. */
export declare function initialCountOf(counter: HTMLInputElement | undefined): HTMLInputElement | undefined;
/** A stored record, as its hidden key tells. Without a field to mark, the server would keep it or give its place away. */
export declare function isStoredForGood(row: HTMLElement, index: number, counter: HTMLInputElement | undefined): boolean;
