/** Where a text stands, and how to say what is wrong with it or with a part of it. */
export interface Reading {
    language(): string;
    complain(cause: string): void;
}
export declare function readNumber(text: string, reading?: Reading): number | undefined;
/** What stands inside a printed array, tuple, set or query set, without quotes and without the keys that PHP adds. */
export declare function unwrapList(text: string): string;
/** The items of such a list, or of one that is set apart by commas or spaces. Ruby's symbols lose their colon. */
export declare function itemsOf(text: string): string[];
