/** Makes one item the tab stop of the whole list. */
export declare const setTabStop: (menu: HTMLElement, stop: Element | undefined) => void;
export declare const wireMenu: (menu: HTMLElement, trigger: HTMLElement) => void;
