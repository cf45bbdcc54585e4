import type { ReadOptions } from './options.js';
import type { ModalApi } from './types.js';
/** The dialog fills the viewport and is its own backdrop. A press must both start and end there, off its scrollbar. */
export declare function closeOnBackdrop(dialog: HTMLElement, options: ReadOptions, hide: ModalApi['hide'], signal: AbortSignal): void;
export declare function answerKeys(dialog: HTMLElement, signal: AbortSignal): void;
/** A form with `method="dialog"` closes the modal. One that the server sends back with errors gets the focus there. */
export declare function answerSubmits(dialog: HTMLElement, hide: ModalApi['hide'], signal: AbortSignal): void;
