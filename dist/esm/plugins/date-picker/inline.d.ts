import { type Model } from './model.js';
export interface Inline {
    /** Shows what the inputs say now, after `box`. */
    update(box: HTMLElement, model: Model): void;
    remove(): void;
}
export declare function createInline(box: HTMLElement, model: Model): Inline;
