import type { Names } from './names.js';
export interface Field {
    /** One control, a group of choices, or the parts of a date. */
    controls: [HTMLElement, ...HTMLElement[]];
    /** The label or legend that was printed before it. */
    heading?: HTMLElement;
    /** The errors and help texts. */
    notes: HTMLElement[];
}
export interface Reading {
    fields: Field[];
    /** Every error, also those of no field. */
    errors: HTMLElement[];
}
export declare function titleOf(field: Field): string;
export declare function readForm(form: HTMLElement, names: Names): Reading;
