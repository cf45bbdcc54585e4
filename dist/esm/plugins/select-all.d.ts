import { type Options } from '../core/options.js';
import type { Plugin } from '../core/plugin.js';
interface SelectAllApi {
    /** Unchecks every row. */
    clear(): void;
    /** Counts again, after your code has set `checked` without firing `change`. */
    update(): void;
}
declare const selections: import("../core/instances.js").Instances<{
    countMessage: import("../core/options.js").Option<string>;
}, SelectAllApi, Options<{
    countMessage: import("../core/options.js").Option<string>;
}>>;
export declare const SelectAll: Plugin & typeof selections;
export {};
