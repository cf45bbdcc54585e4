export declare const html: () => HTMLElement;
export declare const asName: (text: string | null) => string | undefined;
/** Storage throws where the browser blocks it, and anything may have written to it. */
export declare const savedTheme: () => string | undefined;
/** Parsed here, not by the option reader, which would triple the script that blocks the first paint. */
export declare const isLocked: () => boolean;
