import { type Options } from '../../core/options.js';
export declare const schema: {
    /** Empty stands for the default, which depends on the kind of tooltip. */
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
};
export type TooltipOptions = Options<typeof schema>;
