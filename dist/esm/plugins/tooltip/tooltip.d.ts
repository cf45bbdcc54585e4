import type { Plugin } from '../../core/plugin.js';
declare const tooltips: import("../../core/instances.js").Instances<{
    trigger: import("../../core/options.js").Option<("click" | "manual" | "hover")[]>;
    delay: import("../../core/options.js").Option<number>;
    placement: import("../../core/options.js").Option<"" | import("../../behaviors/overlays/position.js").Placement>;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<import("../../behaviors/overlays/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
}, import("./types.js").TooltipApi, import("../../core/options.js").Options<{
    trigger: import("../../core/options.js").Option<("click" | "manual" | "hover")[]>;
    delay: import("../../core/options.js").Option<number>;
    placement: import("../../core/options.js").Option<"" | import("../../behaviors/overlays/position.js").Placement>;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<import("../../behaviors/overlays/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
}>>;
export declare const Tooltip: Plugin & typeof tooltips;
export {};
