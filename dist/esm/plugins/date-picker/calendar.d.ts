import { type Model } from './model.js';
export interface Calendar {
    /** Shows what the inputs say now. */
    update(model: Model): void;
    /** Moves the focus in, to the day of `field`. From the end of a range, the start stands and one day completes it. */
    enter(field: HTMLInputElement): void;
}
/** Fills `element` with a calendar, until `signal` aborts. One in a dialog is given the way to `close` it. */
export declare function createCalendar(element: HTMLElement, model: Model, signal: AbortSignal, close?: () => void): Calendar;
