import { type Options } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
declare module '../options.js' {
    interface ModalOptions extends Options<typeof schema> {
    }
}
/** Asks before an edited form is thrown away. */
export declare const ModalGuard: Plugin;
