import type { DatePickerOptions } from './options.js';
export declare const DATE_INPUTS = "input[type=date],input[type=datetime-local]";
export interface Start {
    input: HTMLInputElement;
    options: () => DatePickerOptions;
    update: () => void;
}
/** By the input that ends the range. */
export declare const starts: WeakMap<Element, Start>;
export declare function startOf(end: Element): Start | undefined;
export declare function findEnd(input: HTMLInputElement, reference: string): HTMLInputElement | undefined;
