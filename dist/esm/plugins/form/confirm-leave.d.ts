import type { Plugin } from '../../core/plugin.js';
/** `data-x-confirm-leave` on a form. */
export declare const ConfirmLeave: Plugin;
