export interface Names {
    /** From 1. Also by the first three or more letters, as servers shorten names in their own ways. */
    months: Map<string, number>;
    weekdays: Set<string>;
    /** The hours that `am`, `pm` and their like add. */
    halves: Map<string, number>;
}
/** Only the letters, in lower case, without the accents and Arabic hamzas on which writers differ. */
export declare function keyOf(text: string): string;
/** A language's names, beside the English ones that Ruby and JavaScript print in any language. */
export declare function namesIn(language: string): Names;
