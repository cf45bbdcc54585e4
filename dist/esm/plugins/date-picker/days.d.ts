/** The number of days since 1 January 1970. */
export type Day = number;
export type Span = [first: Day, last: Day];
/** What a clock and a calendar read, as an input's `valueAsNumber`: milliseconds since that day's midnight. */
export type Moment = number;
export declare const DAY_LENGTH = 86400000;
/** The day's midnight in UTC. Read it with UTC methods only. */
export declare function dateOf(day: Day): Date;
/** `month` counts from 0. It and `date` may overflow into the next or previous unit. */
export declare function dayOf(year: number, month: number, date: number): Day;
export declare function partsOf(day: Day): [year: number, month: number, date: number];
export declare function today(): Day;
export declare function toIso(day: Day): string;
/** The day of an input's value, or of other text that Oriel wrote. */
export declare function parseDay(iso: string): Day | undefined;
export declare function dayAt(moment: Moment): Day;
/** From a day's first millisecond to its last. */
export declare function hoursOf(day: Day): [first: Moment, last: Moment];
/** As a `datetime-local` input writes it, without seconds that are zero. */
export declare function toIsoMoment(moment: Moment): string;
export declare function isWithin(day: Day, [first, last]: Span): boolean;
export declare function clamp(day: Day, [first, last]: Span): Day;
/** 1 for Monday to 7 for Sunday. */
export declare function weekdayOf(day: Day): number;
export declare function startOfWeek(day: Day, firstWeekday: number): Day;
export declare function startOfMonth(day: Day, monthsLater?: number): Day;
/** The same date in another month, or the last of a month that is too short for it. */
export declare function addMonths(day: Day, months: number): Day;
/** `length` numbers in a row. */
export declare function countFrom(first: number, length: number): number[];
/** The six weeks that hold a day's month. Always six, so that a calendar keeps its height. */
export declare function weeksOf(day: Day, firstWeekday: number): Day[][];
