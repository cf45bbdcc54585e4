export declare function createBack(label: string): HTMLElement;
export declare function createTitle(title: string): HTMLElement;
export declare function setStatus(menu: HTMLElement, message: string): void;
/** Shows `.MenuEmpty` when there is nothing to list. During a search, announces the count in the words of `label`. */
export declare function reportResults(menu: HTMLElement, count: number, label: string, isSearching: boolean): void;
