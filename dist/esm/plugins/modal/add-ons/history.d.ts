import { type Options } from '../../../core/options.js';
import { type Plugin } from '../../../core/plugin.js';
declare module '../options.js' {
    interface ModalOptions extends Options<typeof schema> {
    }
}
/** Gives a modal its own history entry, so that Back closes it. */
export declare const ModalHistory: Plugin;
