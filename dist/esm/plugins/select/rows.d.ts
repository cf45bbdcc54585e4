/** An option; or without one, the title of a group if it is disabled, and else the way into a level. */
export interface Row {
    label: string;
    path: string[];
    option?: HTMLOptionElement;
    disabled?: boolean;
    /** Kept from the first search on. */
    folded?: string;
    /** Made when the row first comes into view. */
    element?: HTMLElement;
}
export declare const readRows: (select: HTMLSelectElement) => Row[];
/** What the list holds on a level, for a folded search text. */
export declare const rowsToList: (all: Row[], level: string[], wanted: string, drilldown: boolean) => Row[];
