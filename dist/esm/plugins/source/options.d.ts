import { type Options } from '../../core/options.js';
export declare const schema: {
    source: import("../../core/options.js").Option<string>;
    sourceParam: import("../../core/options.js").Option<string>;
    sourceValue: import("../../core/options.js").Option<string>;
    sourceLabel: import("../../core/options.js").Option<string>;
    sourceWith: import("../../core/options.js").Option<string>;
    minLength: import("../../core/options.js").Option<number>;
    loadingLabel: import("../../core/options.js").Option<string>;
    minLengthLabel: import("../../core/options.js").Option<string>;
    failedLabel: import("../../core/options.js").Option<string>;
    retryLabel: import("../../core/options.js").Option<string>;
};
export type SourceOptions = Options<typeof schema>;
