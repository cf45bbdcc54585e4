import { type Attributes } from '../../core/dom.js';
import { type Day, type Span } from './days.js';
import type { Model } from './model.js';
export type Cells = Map<Day, HTMLElement>;
export declare const TITLE: {
    readonly year: "numeric";
    readonly month: "long";
};
export declare function createPart(name: string, attributes: Attributes, ...children: (Node | string)[]): HTMLElement;
/** Draws a month, and adds its days to `cells`. One that stands alone is filled up with its neighbours' days. */
export declare function createMonth(month: Day, isAlone: boolean, model: Model, cells: Cells): HTMLElement;
/** `chosen` is what screen readers hear as selected. `shown` is what the eye sees, which may be a preview. */
export declare function markDays(cells: Cells, model: Model, cursor: Day, chosen?: Span, shown?: Span | undefined): void;
