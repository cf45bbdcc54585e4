import { type PopupApi } from '../behaviors/overlays/popup.js';
import type { ToggleEvents } from '../core/events.js';
import type { Plugin } from '../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'popover', {
        trigger: HTMLElement;
    }> {
    }
}
declare const popovers: import("../core/instances.js").Instances<{
    placement: import("../core/options.js").Option<"" | import("../behaviors/overlays/position.js").Placement>;
    offset: import("../core/options.js").Option<number>;
    enableFlipping: import("../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../core/options.js").Option<boolean>;
    enableShifting: import("../core/options.js").Option<boolean>;
    enableSizing: import("../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../core/options.js").Option<import("../behaviors/overlays/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../core/options.js").Option<"start" | "end" | "none">;
}, PopupApi, import("../core/options.js").Options<{
    placement: import("../core/options.js").Option<"" | import("../behaviors/overlays/position.js").Placement>;
    offset: import("../core/options.js").Option<number>;
    enableFlipping: import("../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../core/options.js").Option<boolean>;
    enableShifting: import("../core/options.js").Option<boolean>;
    enableSizing: import("../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../core/options.js").Option<import("../behaviors/overlays/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../core/options.js").Option<"start" | "end" | "none">;
}>>;
export declare const Popover: Plugin & typeof popovers;
export {};
