import { type Dialect, type PrintedDate } from './printed-date.js';
/** One date is a span that ends where it starts. */
export type PrintedSpan = [first: PrintedDate, last: PrintedDate];
export declare function readSpans(given: string, dialect: Dialect): PrintedSpan[];
/** The one span of a text that holds nothing else. */
export declare function readSpan(text: string, dialect: Omit<Dialect, 'complain'>): PrintedSpan | undefined;
