/** Makes one item the tab stop of the whole list. */
export declare function setTabStop(menu: HTMLElement, stop: Element | undefined): void;
export declare function addRolesAndNames(menu: HTMLElement, trigger: HTMLElement | undefined): void;
