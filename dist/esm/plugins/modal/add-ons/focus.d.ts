import { type Options } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
declare module '../options.js' {
    interface ModalOptions extends Options<typeof schema> {
    }
}
/** Chooses where the focus starts and ends. */
export declare const ModalFocus: Plugin;
