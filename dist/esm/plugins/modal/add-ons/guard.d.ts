import { type Options } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
declare const guardSchema: {
    confirmClose: import("../../../core/options.js").Option<string>;
    confirmLabel: import("../../../core/options.js").Option<string>;
    cancelLabel: import("../../../core/options.js").Option<string>;
};
declare module '../options.js' {
    interface ModalOptions extends Options<typeof guardSchema> {
    }
}
/** Asks before an edited form is thrown away. */
export declare const ModalGuard: Plugin;
export {};
