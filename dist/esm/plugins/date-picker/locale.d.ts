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
export declare function firstWeekdayOf(locale: Locale): number;
/** Always Gregorian, as the grid and the input are, whichever calendar the language prefers. */
export declare function formatOf(language: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat;
export declare function nameOf(day: Day, language: string, style?: Intl.DateTimeFormatOptions): string;
export {};
