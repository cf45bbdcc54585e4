import { type Options } from '../../core/options.js';
import { type List, type Row } from './list.js';
import { type RowLook } from './window.js';
export declare const dropdownSchema: {
    resultsLabel: import("../../core/options.js").Option<string>;
    emptyLabel: import("../../core/options.js").Option<string>;
    placement: import("../../core/options.js").Option<"" | import("../overlays/position.js").Placement>;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<import("../overlays/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
};
/** What a dropdown lists for a search text. */
export interface Found {
    rows: Row[];
    /** The row to highlight, when that is not the first. */
    best?: Row;
    /** Stands under the rows in place of the count, as "Loading". While there is one, the rows may not be all. */
    notice?: string;
    /** Whether the server has yet to answer this text, so that the rows are no grounds for a choice. */
    isUnanswered?: boolean;
}
export interface DropdownParts extends RowLook {
    plugin: 'select' | 'autocomplete';
    /** The real control. */
    host: HTMLElement;
    menu: HTMLElement;
    combobox: HTMLElement;
    options: Options<typeof dropdownSchema>;
    find: (text: string) => Found;
    choose: (row: Row) => void;
    /** What the control has to say, ahead of any notice of the search. */
    note?: () => string;
    /** Whether a row is highlighted before any key moves there. */
    highlightsFirst: boolean;
}
export interface Dropdown extends Pick<DropdownParts, 'plugin' | 'host' | 'combobox'> {
    readonly listbox: HTMLElement;
    readonly list: List;
    /** What it lists at present. */
    found: Found;
    /** Each turns what the ones before it found into more. Add-ons put theirs here. */
    readonly finders: {
        source?: (text: string, found: Found) => Found;
        create?: (text: string, found: Found) => Found;
    };
    /** Lists what the search text finds, from the top. `prefer` names a row to start on. */
    search(prefer?: (row: Row) => boolean): void;
    /** Lists it again, leaving the highlight and the scroll position where they are. */
    refresh(): void;
    choose(row: Row | undefined): void;
}
/** Each runs as a dropdown opens. */
export declare const dropdownAddOns: Map<string, (dropdown: Dropdown, signal: AbortSignal) => void>;
export declare function createDropdownMenu(modifier?: string): HTMLElement;
/** Fills the open menu, until `signal` aborts. */
export declare function createDropdown(parts: DropdownParts, signal: AbortSignal): Dropdown;
