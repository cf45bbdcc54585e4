import { type Attributes } from '../../core/dom.js';
import { type Day, type Span } from './days.js';
import { type Model } from './model.js';
export type Cells = Map<Day, HTMLElement>;
export declare const TITLE: {
    readonly year: "numeric";
    readonly month: "long";
};
export declare function createPart(name: string, attributes: Attributes, ...children: (Node | string)[]): HTMLElement;
/** Draws months side by side, with as many weeks as the longest has, and adds their days to `cells`. */
export declare function createMonths(months: Day[], model: Model, cells: Cells): HTMLElement[];
/** `chosen` is what screen readers hear as selected. `shown` is what the eye sees, which may be a preview. */
export declare function markDays(cells: Cells, isOpen: (day: Day) => boolean, cursor: Day, chosen?: Span, shown?: Span | undefined): void;
