import { type Day, type Moment, type Span } from './days.js';
import type { DatePickerOptions } from './options.js';
import { type Side } from './side.js';
export interface Model {
    start: HTMLInputElement;
    /** Only a range has one. */
    end: HTMLInputElement | undefined;
    /** The inputs that a choice is about. One that is locked and empty takes no part. */
    sides: [Side] | [Side, Side];
    options: DatePickerOptions;
    language: string;
    /** From the first day of the choice to its last, if there is one. */
    chosen: Span | undefined;
    limits: Span;
    closedSpans: Span[];
}
/** A value for each side. None at all clears them. */
export type Choice = (Moment | undefined)[];
export declare function dayIn({ value }: Side): Day | undefined;
export declare function readModel(start: HTMLInputElement, end: Model['end'], options: DatePickerOptions): Model;
export declare function firstWeekdayIn({ options, language }: Model): number;
export declare function freeSides({ sides }: Model): Side[];
export declare function describe([first, last]: Span, language: string): string;
/** Sets both fields before either tells the page, so that no listener sees half a range. */
export declare function write({ sides }: Model, choice: Choice): void;
