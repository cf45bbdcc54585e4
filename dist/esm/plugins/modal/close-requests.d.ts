import type { ReadOptions } from './options.js';
import type { ModalApi } from './types.js';
export declare function answerCloseRequests(dialog: HTMLDialogElement, options: ReadOptions, hide: ModalApi['hide'], signal: AbortSignal): void;
