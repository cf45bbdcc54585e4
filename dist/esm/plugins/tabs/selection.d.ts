export declare const TABS = "[data-x-toggle=tabs]";
export declare function listOf(tab: Element): HTMLElement;
/** A list's own tabs, without those of a list inside it. */
export declare function tabsIn(list: HTMLElement): HTMLElement[];
export declare function isEnabled(tab: Element): boolean;
/** A pane is hidden in turn, so it cannot be its tab's own surroundings or a part of any tab list. */
export declare function paneOf(tab: Element): HTMLElement | null;
export declare function selectedIn(list: HTMLElement): HTMLElement | undefined;
/** Writes roles and states, so that `selected` shows its pane. With `isChosen`, also a pane that another list shares. */
export declare function render(list: HTMLElement, selected: HTMLElement | undefined, isChosen?: boolean): void;
/** For each list, the ids of the pane that the server selected and of the one that the person did. */
export declare const choices: WeakMap<Element, {
    served?: string;
    chosen?: string;
}>;
export declare function paneIdOf(tab: HTMLElement | undefined): string | undefined;
/** Selects a tab unless a listener refuses, and tells whether it is selected now. */
export declare function select(tab: HTMLElement): boolean;
