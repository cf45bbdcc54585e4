import { type Options } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
declare const focusSchema: {
    initialFocus: import("../../../core/options.js").Option<string>;
    returnFocus: import("../../../core/options.js").Option<string>;
};
declare module '../options.js' {
    interface ModalOptions extends Options<typeof focusSchema> {
    }
}
/** Chooses where the focus starts and ends. */
export declare const ModalFocus: Plugin;
export {};
