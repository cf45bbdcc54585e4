/** A language's strings, by plugin and key, in the shape of `oriel-config`. */
export type Translation = Partial<Record<string, Record<string, string>>>;
/** Fired on the window. */
export declare const LANGUAGE_ADDED = "language.oriel";
export declare const languages: Map<string, Partial<Record<string, Record<string, string>>>>;
