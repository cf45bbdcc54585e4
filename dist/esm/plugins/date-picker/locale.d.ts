import { type Day } from './days.js';
interface WeekInfo {
    firstDay: number;
}
type Locale = Intl.Locale & {
    getWeekInfo?: () => WeekInfo;
    weekInfo?: WeekInfo;
};
export declare const FULL: {
    readonly dateStyle: "full";
};
/** The closest `lang`, also written as `pt_BR`. Where there is none, or it is malformed, the browser's. */
export declare function localeOf(element: Element): Locale;
export declare function firstWeekdayOf(locale: Locale): number;
/** Always Gregorian, as the grid and the input are, whichever calendar the language prefers. */
export declare function formatOf(locale: Locale, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat;
export declare function nameOf(day: Day, locale: Locale, style?: Intl.DateTimeFormatOptions): string;
export {};
