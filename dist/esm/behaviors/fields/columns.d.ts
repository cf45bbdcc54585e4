/** The enabled checkboxes in the column of `header`, or in the first, without those of a table inside a cell. */
export declare function boxesIn(table: HTMLTableElement, header: Element | null): HTMLInputElement[];
/** By its row and section alone: a whole table may wait in a hidden tab. */
export declare function isRowShown(box: Element): boolean;
/** A morph may give a checked box another row's value. The result puts the checks back on what they stood for. */
export declare function createCheckKeeper(): (boxes: HTMLInputElement[]) => void;
