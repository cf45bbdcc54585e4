import { type Options } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
declare const historySchema: {
    history: import("../../../core/options.js").Option<boolean>;
};
declare module '../options.js' {
    interface ModalOptions extends Options<typeof historySchema> {
    }
}
/** Gives a modal its own history entry, so that Back closes it. */
export declare const ModalHistory: Plugin;
export {};
