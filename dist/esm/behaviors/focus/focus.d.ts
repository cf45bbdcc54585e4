export declare const FIELDS = "input,select,textarea,[contenteditable]";
/** Whatever might be a tab stop. Whether it is hidden, disabled or inert shows when focusing it fails. */
export declare function tabStops(scope: ParentNode): HTMLElement[];
export declare function focusedNear(node: Node): HTMLElement | null;
export declare function isFocusLost(): boolean;
/** Focuses the first candidate that can take the focus, and tells whether one did. */
export declare function focusFirst(candidates: (HTMLElement | null | undefined)[], options?: FocusOptions): boolean;
/** A group of radios is entered at the one that is checked. */
export declare function entryOf(field: HTMLElement): HTMLElement;
/** Focuses any element, making it focusable if need be. */
export declare function focusAnyway(element: HTMLElement): void;
/** Notes where an element stands. The result focuses what has taken its id or place, else the nearest tab stop. */
export declare function rememberPlace(element: HTMLElement): () => boolean;
