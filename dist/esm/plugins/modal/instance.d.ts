import type { ReadOptions } from './options.js';
import type { ModalApi } from './types.js';
export declare function createModal(dialog: HTMLDialogElement, options: ReadOptions, lifetime: AbortSignal): ModalApi;
