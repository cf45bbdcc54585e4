/** Calls `onLeave` when neither the trigger nor the tooltip has the pointer or the keyboard focus any more. */
export declare function watchLeaving(trigger: Element, tip: Element, signal: AbortSignal, onLeave: () => void): void;
/** Calls `onOutside` on a press anywhere else, or when the keyboard moves the focus there. */
export declare function watchOutside(trigger: Element, tip: Element, signal: AbortSignal, onOutside: () => void): void;
