export declare const ROWS = ".MenuItem,.MenuInput";
/** What the arrows stop on: a row, or else each control in it. */
export declare const ITEMS = ":is(.MenuItem,.MenuInput):not(:has(a,button,input)),:is(.MenuItem,.MenuInput) :is(a,button,input)";
export declare const TEXT_FIELDS = "textarea,input:not([type=radio],[type=checkbox],[type=submit])";
/** The item that last led to each level. */
export declare const openers: WeakMap<Element, HTMLElement>;
/** The levels that lead to an element, outermost first, including its own. */
export declare const levelsTo: (element?: Element | null) => HTMLElement[];
export declare const pathTo: (element: Element | null) => string[];
export declare const currentLevel: (menu: HTMLElement) => HTMLElement | null;
export declare const visible: (menu: HTMLElement, selector: string) => HTMLElement[];
export declare const itemsOf: (menu: HTMLElement) => HTMLElement[];
export declare const searchOf: (menu: HTMLElement) => HTMLInputElement | undefined;
/** An item's own words, without its icon, description and shortcut. */
export declare const labelOf: (item: Element) => string;
export declare const focusStart: (menu: HTMLElement, preferred?: HTMLElement) => boolean;
