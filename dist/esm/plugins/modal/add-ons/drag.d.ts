import { type Options } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
declare const dragSchema: {
    draggable: import("../../../core/options.js").Option<boolean>;
    dragLabel: import("../../../core/options.js").Option<string>;
};
declare module '../options.js' {
    interface ModalOptions extends Options<typeof dragSchema> {
    }
}
/** Lets the header move the dialog, within the viewport. */
export declare const ModalDrag: Plugin;
export {};
