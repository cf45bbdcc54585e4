import { type Day, type Moment } from './days.js';
import { type DatePickerOptions } from './options.js';
export type Bounds = [earliest: Moment, latest: Moment];
export interface Side {
    input: HTMLInputElement;
    hasTime: boolean;
    isLocked: boolean;
    value: Moment | undefined;
    bounds: Bounds;
    /** A valid value is a whole number of steps from `base`. */
    step: number;
    base: Moment;
}
/** What the browser makes of an attribute of `input`. */
export declare function nativeMoment({ type }: HTMLInputElement, text: string): Moment | undefined;
/** The end of a range is given its `start`, whose `max` and whose steps of days it follows unless it has its own. */
export declare function readSide(input: HTMLInputElement, options: DatePickerOptions, start?: HTMLInputElement): Side;
/** The first and last value that a side can take on a day and within `room`. One that is locked keeps its own. */
export declare function slotsOn(side: Side, day: Day, room?: Bounds): Bounds | undefined;
export declare function nearestSlot({ step }: Side, slots: Bounds, wanted: Moment): Moment;
export declare function textFor({ hasTime }: Pick<Side, 'hasTime'>, moment: Moment | undefined): string;
