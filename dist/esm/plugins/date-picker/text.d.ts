import { type Model } from './model.js';
/** The inputs that have a picker, each with the way to its model. */
export declare const pasteTargets: WeakMap<Element, () => Model>;
/** Goes by the focus, as Firefox fires a date input's `paste` on the body. */
export declare function takePaste(focused: Element | null, event: ClipboardEvent): void;
/** Saving would erase a date that the browser has dropped, so one that is not in doubt is put back. */
export declare function rescueValue(input: HTMLInputElement): void;
