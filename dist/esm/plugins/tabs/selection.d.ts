export declare const TABS = "[data-x-toggle=tabs]";
export declare const ENABLED = "[data-x-toggle=tabs]:not(:disabled,[aria-disabled=true])";
export declare const tablistOf: (tab: Element) => HTMLElement;
/** Writes roles and states, so that `selected` shows its pane. */
export declare const render: (list: HTMLElement, selected?: HTMLElement | null) => void;
/** Selects a tab unless a listener refuses, and tells whether it is selected now. */
export declare const select: (tab: HTMLElement) => boolean;
/** The tabs whose panes hold `element`, outermost first. */
export declare const tabsAround: (element: Element) => HTMLElement[];
