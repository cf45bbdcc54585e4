export declare const TABS = "[data-x-toggle=tabs]";
export declare const ENABLED = "[data-x-toggle=tabs]:not(:disabled,[aria-disabled=true])";
export declare const tablistOf: (tab: Element) => HTMLElement;
export declare const paneOf: (tab: Element) => HTMLElement | null | undefined;
/** Writes roles and states, so that `selected` shows its pane. */
export declare function render(list: HTMLElement, selected?: HTMLElement | null): void;
/** Selects a tab unless a listener refuses, and tells whether it is selected now. */
export declare function select(tab: HTMLElement): boolean;
/** The tabs whose panes hold `element`, outermost first. */
export declare const tabsAround: (element: Element) => HTMLElement[];
