export declare const STATUS = ".sr-only[role=status]";
/** The head start that a new live region needs before a screen reader hears its changes, in milliseconds. */
export declare const REGION_DELAY = 100;
/** A live region for screen readers. It must be in the page before its message. */
export declare function createStatus(): HTMLElement;
/**
 * Says something to screen readers, from a place that is not inert while `near` is in use.
 * Messages that come within `REGION_DELAY` of each other are said together, so that none is lost.
 */
export declare function announce(near: Element, message: string): void;
