export declare const FIELDS = "input,select,textarea,[contenteditable]";
/** Whatever might be a tab stop. Whether it is hidden, disabled or inert shows when focusing it fails. */
export declare const tabStops: (scope: ParentNode) => HTMLElement[];
export declare const focusedNear: (node: Node) => HTMLElement | null;
/** Focuses the first candidate that can take the focus, and tells whether one did. */
export declare const focusFirst: (candidates: (HTMLElement | null | undefined)[]) => boolean;
/** Focuses any element, making it focusable if need be. */
export declare const focusAnyway: (element: HTMLElement) => void;
/** Notes where an element stands. The result focuses whatever has its id by then, else the nearest tab stop. */
export declare const rememberPlace: (element: Element) => (() => boolean);
