/** Stops the page from scrolling until `signal` aborts. */
export declare function lockScroll(signal: AbortSignal): void;
