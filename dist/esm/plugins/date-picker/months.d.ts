import { type Day } from './days.js';
import { type Cells } from './grid.js';
import type { Model } from './model.js';
export interface MonthsView {
    element: HTMLElement;
    cells: Cells;
    /** The day that has the focus, or would get it. */
    readonly cursor: Day;
    moveTo(day: Day): void;
    focus(): void;
    /** Makes the header that the next drawing fills. */
    renewHeader(): HTMLElement;
    /** Draws as many of the wanted months as there is room for. */
    fit(): void;
}
/** `mark` is called whenever the days or the cursor have changed, and `say` with the name of a month turned to. */
export declare function createMonthsView(model: () => Model, mark: () => void, say: (text: string) => void): MonthsView;
/** Calls back when `room` gets another width, as when a phone is turned or a tab is shown. */
export declare function onRoomChange(room: Element | null, signal: AbortSignal, callback: () => void): void;
