/** Fired on the window. */
export declare const LANGUAGE_ADDED = "language.oriel";
export declare const languages: Map<string, Partial<Record<string, Record<string, string>>>>;
