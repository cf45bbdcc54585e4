/** Tells the page that a person changed a field, as typing does. */
export declare function emitChange(field: HTMLElement): void;
