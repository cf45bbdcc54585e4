import { type Field, type Reading } from './fields.js';
import type { Names } from './names.js';
import type { FormOptions } from './options.js';
export declare function targetOfLink(link: HTMLElement): HTMLElement | null;
/** Inside the form, or just before it. */
export declare function summaryOf(form: HTMLElement, names: Names): HTMLElement | null;
export declare function servedItems(summary: HTMLElement): HTMLElement[];
/**
 * Makes the server's summary a note of each invalid field that has no error of its own, as in Rails' scaffold. An item
 * is about the field that it links to, else the one whose label it starts with.
 */
export declare function shareItems(items: HTMLElement[], unexplained: Field[]): void;
/** Lists the form's errors in a summary that the server left empty. */
export declare function fillSummary(summary: HTMLElement, { fields, errors }: Reading, options: FormOptions): void;
