import { type Choice, type Model } from './model.js';
export interface Times {
    element: HTMLElement;
    /** Milliseconds since midnight, for each side whose field is filled in. */
    read(): (number | undefined)[];
    update(model: Model): void;
}
/** `write` hears of each new time, and `finish` of Enter. A time that is set before its day waits for the day. */
export declare function createTimes(model: Model, write: (choice: Choice) => void, finish?: () => void): Times;
