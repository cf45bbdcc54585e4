/** Setting these properties fires no event and changes no attribute. */
export declare function watchAssignments(select: HTMLSelectElement, lifetime: AbortSignal, onAssign: () => void): void;
/** The select hears `focus` and `blur` as its stand-ins, taken together, get and lose the focus. */
export declare function forwardFocus(select: HTMLSelectElement, standIns: () => HTMLElement[], lifetime: AbortSignal): void;
