import { type Options } from '../../core/options.js';
export declare const schema: {
    search: import("../../core/options.js").Option<boolean>;
    drilldown: import("../../core/options.js").Option<boolean>;
    placeholder: import("../../core/options.js").Option<string>;
    /** The most choices that a `multiple` select takes; 0 for any number. */
    max: import("../../core/options.js").Option<number>;
    maxLabel: import("../../core/options.js").Option<string>;
    leftOutLabel: import("../../core/options.js").Option<string>;
    tooManyLabel: import("../../core/options.js").Option<string>;
    searchLabel: import("../../core/options.js").Option<string>;
    backLabel: import("../../core/options.js").Option<string>;
    submenuLabel: import("../../core/options.js").Option<string>;
    create: import("../../core/options.js").Option<boolean>;
    source: import("../../core/options.js").Option<string>;
    resultsLabel: import("../../core/options.js").Option<string>;
    emptyLabel: import("../../core/options.js").Option<string>;
    placement: import("../../core/options.js").Option<"" | import("../../behaviors/overlays/position.js").Placement>;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<import("../../behaviors/overlays/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
};
export type ReadOptions = () => Options<typeof schema>;
/** The options of Select. Each add-on merges its own in. */
export interface SelectOptions extends Options<typeof schema> {
}
