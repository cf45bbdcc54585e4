import type { Dropdown } from '../../behaviors/lists/dropdown.js';
import type { FieldPopupApi } from '../../behaviors/overlays/field-popup.js';
import type { ToggleEvents } from '../../core/events.js';
import type { Chooser } from './choice.js';
import type { Entry } from './entry.js';
import type { ReadOptions } from './options.js';
import type { SearchField } from './search-field.js';
export interface SelectApi extends FieldPopupApi {
    /** Shows the select's present state. Every change to it calls this. */
    sync(): void;
}
export interface SelectParts {
    select: HTMLSelectElement;
    trigger: HTMLButtonElement;
    menu: HTMLElement;
    chooser: Chooser;
    entry: Entry;
    options: ReadOptions;
    lifetime: AbortSignal;
    /** Keeps the field as it looks until the press that has just begun is over. */
    holdStill(): void;
}
export interface OpenList {
    dropdown: Dropdown;
    search: SearchField;
}
/** Runs as the list opens. */
export type ListAddOn = (parts: SelectParts, list: OpenList, whileOpen: AbortSignal) => void;
/** Runs at each update, and may return a box that holds the trigger. */
export type DrawFrame = () => HTMLElement | undefined;
/** Asked at each update, until the select first wants a frame. */
export type SelectFrame = (parts: SelectParts) => DrawFrame | undefined;
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'select', {
        trigger: HTMLElement;
    }> {
    }
}
