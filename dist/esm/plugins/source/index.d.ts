import { type Options } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
declare const schema: {
    source: import("../../core/options.js").Option<string>;
    sourceParam: import("../../core/options.js").Option<string>;
    minLength: import("../../core/options.js").Option<number>;
    loadingLabel: import("../../core/options.js").Option<string>;
    minLengthLabel: import("../../core/options.js").Option<string>;
    failedLabel: import("../../core/options.js").Option<string>;
    retryLabel: import("../../core/options.js").Option<string>;
};
export type SourceOptions = Options<typeof schema>;
/** Lets the server answer the search of a Select or an Autocomplete. */
export declare const Source: Plugin;
export {};
