import type { Row } from './list.js';
export interface RowLook {
    isSelected(row: Row, isHighlighted: boolean): boolean;
    /** The group that a row is drawn in, and the part of its path that is shown beside it. */
    placeOf(row: Row): {
        group?: string;
        way: string[];
    };
    /** Stands for an empty label. */
    blankLabel: string;
    /** Describes a row that opens a level. */
    levelLabel?: string;
}
/** Makes the `draw` of a list. Call it before the menu is placed, which may leave it less room for a while. */
export declare function createWindow(menu: HTMLElement, listbox: HTMLElement, look: RowLook): (rows: Row[], highlighted: Row | undefined, wanted?: Row) => void;
