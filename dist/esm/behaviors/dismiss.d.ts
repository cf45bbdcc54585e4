/** Removes an element between its `hide` and `hidden` events, and hands its focus to a neighbour. */
export declare function dismiss(plugin: string, element: HTMLElement): void;
