export declare const SHORT_FORM = "[data-x-tooltip]";
export declare function shortTextOf(host: Element): string;
/** The text describes its element, or names one that has no name, before any tooltip exists. */
export declare function exposeShortForm(host: HTMLElement): void;
/** Makes the tooltip of a short form, until `signal` aborts. */
export declare function renderShortForm(host: HTMLElement, signal: AbortSignal): HTMLElement;
