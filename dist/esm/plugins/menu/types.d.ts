import type { PopupApi } from '../../behaviors/overlays/popup.js';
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
    type?: 'radio' | 'checkbox' | 'input' | 'group' | 'divider';
    value?: string;
    /** One that would run script is refused. */
    href?: string;
    /** Where the link opens, as `_blank`. */
    target?: string;
    /** The address of a symbol in a sprite, as `/icons.svg#edit`. */
    icon?: string;
    description?: string;
    /** More words that a search finds it by. */
    keywords?: string;
    /** For an input, whose label stands before it. */
    placeholder?: string;
    /** The name that a radio, checkbox or input posts under. */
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
/**
 * Extends a new instance. `update` runs whenever the open menu changes, `reset` when it starts afresh, and `restore`
 * after a morph.
 */
export type AddOn = (menu: HTMLElement, api: MenuApi, options: () => MenuOptions, lifetime: AbortSignal) => {
    update?(): void;
    reset?(): void;
    restore?(): void;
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
