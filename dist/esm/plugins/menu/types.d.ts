import type { PopupApi } from '../../behaviors/popup.js';
import type { EventOf, ToggleEvents } from '../../core/events.js';
import type { MenuOptions } from './options.js';
export interface MenuSelectDetail {
    /** The item's `value` or `data-x-value`, else its label. */
    value: string;
    /** The `.MenuItem` or `.MenuInput`. */
    item: HTMLElement;
    /** The ids of the levels that lead to the item, outermost first. */
    path: string[];
}
export interface MenuItemData {
    label?: string;
    /** By default an action, or a link when there is an `href`. */
    type?: 'radio' | 'checkbox' | 'group' | 'divider';
    value?: string;
    href?: string;
    description?: string;
    /** The name that a radio or checkbox posts under. */
    name?: string;
    checked?: boolean;
    disabled?: boolean;
    danger?: boolean;
    /** The items of a group; on any other item, those of the level that it opens. */
    items?: MenuItemData[];
    /** The id of that level. */
    id?: string;
}
export interface MenuApi extends PopupApi {
    /** The item that has the focus. */
    readonly highlighted: HTMLElement | null;
    /** The values of the checked radios and checkboxes, on every level. */
    readonly selected: string[];
    /** The ids of the levels that lead to the one shown; empty at the top. */
    readonly path: string[];
    readonly hasVisibleItems: boolean;
    /** Shows a level, or without an id the top. Needs `MenuLevels`. */
    goTo(id?: string): void;
    /** Goes up one level, and tells whether there was one. Needs `MenuLevels`. */
    back(): boolean;
    /** Replaces the items and levels. Needs `MenuItems`. */
    setItems(tree: MenuItemData[]): void;
    /** Catches up with changed content. The observer calls it. */
    sync(): void;
    /** Answers a click inside the menu. The plugin calls it. */
    press(event: EventOf<'click'>): void;
}
/** Extends a new instance. `update` runs whenever the open menu changes, and `reset` when it starts afresh. */
export type AddOn = (menu: HTMLElement, api: MenuApi, options: () => MenuOptions) => {
    update?(): void;
    reset?(): void;
};
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'menu', {
        trigger: HTMLElement;
    }> {
        'select.menu': CustomEvent<MenuSelectDetail>;
        'navigate.menu': CustomEvent<{
            path: string[];
        }>;
    }
}
