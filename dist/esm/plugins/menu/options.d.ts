import { type Options } from '../../core/options.js';
/** What Menu and Select have in common. */
export declare const sharedSchema: {
    backLabel: import("../../core/options.js").Option<string>;
    resultsLabel: import("../../core/options.js").Option<string>;
    placement: import("../../core/options.js").Option<import("../../behaviors/position.js").Placement | "">;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<import("../../behaviors/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
};
export declare const schema: {
    search: import("../../core/options.js").Option<"local" | "remote">;
    closeOnEmpty: import("../../core/options.js").Option<boolean>;
    hideBack: import("../../core/options.js").Option<boolean>;
    resetOnSelect: import("../../core/options.js").Option<boolean>;
    manageFocus: import("../../core/options.js").Option<boolean>;
    backLabel: import("../../core/options.js").Option<string>;
    resultsLabel: import("../../core/options.js").Option<string>;
    placement: import("../../core/options.js").Option<import("../../behaviors/position.js").Placement | "">;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<import("../../behaviors/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
};
export type MenuOptions = Options<typeof schema>;
