export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
/** The values under each name. A field without a name goes by its place, as `#2`. */
export type Values = Map<string, string[]>;
/** The fields that keep what was printed in them apart from what was entered. */
export declare const RESETTABLE = "input:not([type=hidden i]),select,textarea";
/** Not through FormData, whose event the page would take for a submit, and which leaves out what is disabled. */
export declare function valuesOf(field: HTMLElement): string[];
/** Reads the fields for which `asPrinted` says so as the server printed them. Empty values are left out. */
export declare function readValues(scope: HTMLElement, asPrinted?: (field: HTMLElement, key: string) => boolean): Values;
/** The names whose values differ from `before`. A field that has come since then counts from what was printed in it. */
export declare function changesSince(before: Values, scope: HTMLElement): string[];
