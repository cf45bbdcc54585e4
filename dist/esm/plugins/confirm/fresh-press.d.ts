/** Keeps a question from being answered by the held key or the double click that caused it. */
export declare function acceptOnlyFreshPresses(dialog: HTMLElement, cause: MouseEvent | undefined, signal: AbortSignal): void;
