import type { ReadOptions } from './options.js';
import type { ModalApi } from './types.js';
/** What keys, pointers and forms do to an open modal. */
export declare const listenWhileOpen: (dialog: HTMLDialogElement, options: ReadOptions, hide: ModalApi["hide"], signal: AbortSignal) => void;
