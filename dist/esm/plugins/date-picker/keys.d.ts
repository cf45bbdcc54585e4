import type { EventOf } from '../../core/events.js';
import { type Day } from './days.js';
/** The day that a key of the grid leads to. */
export declare function dayAfterKey(event: EventOf<'keydown'>, day: Day, firstWeekday: number): Day | undefined;
/** The keys with which browsers open their own picker. */
export declare function isPickerKey({ key, altKey }: KeyboardEvent): boolean;
/** Tab goes round in the dialog. The browser takes it through the parts of a time field, which is never at an end. */
export declare function keepTabInside(dialog: HTMLElement, event: EventOf<'keydown'>): void;
