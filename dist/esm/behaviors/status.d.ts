export declare const STATUS = ".sr-only[role=status]";
/** A live region for screen readers. It must be in the page before its message. */
export declare const createStatus: () => HTMLElement;
