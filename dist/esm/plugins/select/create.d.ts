import { type Options } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
declare const createSchema: {
    create: import("../../core/options.js").Option<boolean>;
    createLabel: import("../../core/options.js").Option<string>;
};
declare module './options.js' {
    interface SelectOptions extends Pick<Options<typeof createSchema>, 'createLabel'> {
    }
}
/** Lets a Select take values that are not among its options. */
export declare const SelectCreate: Plugin;
export {};
