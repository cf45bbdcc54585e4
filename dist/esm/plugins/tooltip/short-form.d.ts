export declare const SHORT_FORM = "[data-x-tooltip]";
export declare const GENERATED = "[data-x-element=tooltip]";
export declare const textOf: (host: Element) => string;
/** The text describes its element, or names one that has no name, before any tooltip exists. */
export declare const wireShortForm: (host: HTMLElement) => void;
/** Makes the tooltip of a short form, until `signal` aborts. */
export declare const renderShortForm: (host: HTMLElement, signal: AbortSignal) => HTMLElement;
