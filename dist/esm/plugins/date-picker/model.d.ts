import { type Day, type Span } from './days.js';
import type { DatePickerOptions } from './options.js';
export interface Model {
    start: HTMLInputElement;
    /** Only a range has one. */
    end: HTMLInputElement | undefined;
    options: DatePickerOptions;
    locale: Intl.Locale;
    firstWeekday: number;
    /** From the first day of the choice to its last, if there is one. */
    chosen: Span | undefined;
    limits: Span;
    isExcluded: (day: Day) => boolean;
}
export declare function readModel(start: HTMLInputElement, end: Model['end'], options: DatePickerOptions): Model;
export declare function isLocked({ start, end }: Model): boolean;
export declare function describe([first, last]: Span, locale: Intl.Locale): string;
/** Why a field's value is refused, where the browser has no reason of its own. */
export declare function objectionTo(field: HTMLInputElement, { start, options, isExcluded }: Model): string;
/** Sets both fields before either tells the page, so that no listener sees half a range. */
export declare function write({ start, end }: Model, span: Span | undefined): void;
