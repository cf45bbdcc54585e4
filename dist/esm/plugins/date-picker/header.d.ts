import { type Day } from './days.js';
import type { Model } from './model.js';
export interface Header {
    element: HTMLElement;
    /** Shows `month` as the first of `count`. */
    draw(month: Day, count: number): void;
}
/** The way to other months. It tells `turn` how many months further to go. */
export declare function createHeader({ language, limits, options }: Model, turn: (months: number) => void): Header;
