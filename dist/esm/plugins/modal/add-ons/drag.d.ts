import { type Options } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
declare module '../options.js' {
    interface ModalOptions extends Options<typeof schema> {
    }
}
/** Lets the header move the dialog, within the viewport. */
export declare const ModalDrag: Plugin;
