/** The event after which `html` has the next page's attributes, and none of its own. */
export declare const ROOT_REWRITTEN = "livewire:navigated";
/** htmx takes each attribute with the prefix `data-` too. */
export declare function withHtmx(...names: string[]): string;
/** The nearest element with values that a library adds to this one's request. */
export declare function valuesAround(element: Element): Element | null;
/** Whether the page has a library whose answers name the elements to replace by their ids. */
export declare function swapsById(): boolean;
