import { type Options } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
declare const chipsSchema: {
    chips: import("../../core/options.js").Option<boolean>;
    clearable: import("../../core/options.js").Option<boolean>;
    clearLabel: import("../../core/options.js").Option<string>;
    removeLabel: import("../../core/options.js").Option<string>;
    addedMessage: import("../../core/options.js").Option<string>;
    removedMessage: import("../../core/options.js").Option<string>;
};
declare module './options.js' {
    interface SelectOptions extends Options<typeof chipsSchema> {
    }
}
/** A Select's choices as removable chips, and the button that clears them. */
export declare const SelectChips: Plugin;
export {};
