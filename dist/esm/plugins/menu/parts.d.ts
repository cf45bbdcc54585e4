export declare const ROWS = ".MenuItem,.MenuInput";
/** What the arrows stop on: a row, or else each control in it. */
export declare const ITEMS = ":is(.MenuItem,.MenuInput):not(:has(a,button,input)),:is(.MenuItem,.MenuInput) :is(a,button,input)";
export declare const INPUT_BUTTONS = "input:is([type=submit],[type=button],[type=reset],[type=image])";
export declare const TEXT_FIELDS = "textarea,input:not([type=radio],[type=checkbox],input:is([type=submit],[type=button],[type=reset],[type=image]))";
export declare const PALETTE = ".Menu--inline:has(.MenuSearch)";
/** The item that last led to each level. */
export declare const openers: WeakMap<Element, HTMLElement>;
/** The levels that lead to an element, outermost first, including its own. */
export declare function levelsTo(element: Element | null | undefined): HTMLElement[];
export declare function pathTo(element: Element | null): string[];
export declare function currentLevel(menu: HTMLElement): HTMLElement | null;
export declare function visible<E extends HTMLElement>(scope: HTMLElement, selector: string): E[];
export declare function itemsOf(menu: HTMLElement): HTMLElement[];
export declare function searchOf(menu: HTMLElement): HTMLInputElement | undefined;
/** An item's own words, without its icon, description and shortcut. */
export declare function labelOf(item: Element): string;
export declare function focusStart(menu: HTMLElement, preferred?: HTMLElement): void;
