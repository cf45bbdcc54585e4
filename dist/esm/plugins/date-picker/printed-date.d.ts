import { type Day } from './days.js';
export interface PrintedDate {
    day: Day;
    /** Milliseconds since midnight, if a time is given. */
    time?: number;
}
export interface Dialect {
    language: string;
    /** Whether a person wrote it, whose `04/03/2027` is sure to be in their language's order. */
    isPersonal?: boolean;
    complain(cause: string): void;
}
/** Finds the dates in text that `simplify` has been through. */
export declare const DATES: RegExp;
/**
 * Lower case, with plain digits and spaces. What has a grammar of its own becomes numbers: Python's `repr`, PHP's
 * `DateTime` in JSON, Chinese, Japanese and Korean, Vietnamese, and Carbon's period.
 */
export declare function simplify(text: string, language: string): string;
/** Reads a match of `DATES`. A day outlives a time that cannot be read. */
export declare function readDate({ groups }: RegExpMatchArray, dialect: Dialect): PrintedDate | undefined;
