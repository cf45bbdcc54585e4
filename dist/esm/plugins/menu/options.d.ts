import { type Options } from '../../core/options.js';
/** These can also stand on one `.MenuLevel`. */
export declare const levelSchema: {
    backLabel: import("../../core/options.js").Option<string>;
    hideBack: import("../../core/options.js").Option<boolean>;
};
export declare const schema: {
    resultsLabel: import("../../core/options.js").Option<string>;
    search: import("../../core/options.js").Option<"local" | "remote">;
    closeOnEmpty: import("../../core/options.js").Option<boolean>;
    resetOnSelect: import("../../core/options.js").Option<boolean>;
    manageFocus: import("../../core/options.js").Option<boolean>;
    backLabel: import("../../core/options.js").Option<string>;
    hideBack: import("../../core/options.js").Option<boolean>;
    placement: import("../../core/options.js").Option<"" | import("../../behaviors/overlays/position.js").Placement>;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<import("../../behaviors/overlays/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
};
export type MenuOptions = Options<typeof schema>;
