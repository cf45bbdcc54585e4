import type { ToggleEvents } from '../../core/events.js';
import type { Plugin } from '../../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'select', {
        trigger: HTMLElement;
    }> {
    }
}
declare const selects: import("../../core/instances.js").Instances<{
    search: import("../../core/options.js").Option<boolean>;
    drilldown: import("../../core/options.js").Option<boolean>;
    placeholder: import("../../core/options.js").Option<string>;
    searchLabel: import("../../core/options.js").Option<string>;
    emptyLabel: import("../../core/options.js").Option<string>;
    submenuLabel: import("../../core/options.js").Option<string>;
    backLabel: import("../../core/options.js").Option<string>;
    resultsLabel: import("../../core/options.js").Option<string>;
    placement: import("../../core/options.js").Option<import("@floating-ui/utils").Placement | "">;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<import("@floating-ui/utils").Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
}, import("./instance.js").SelectApi, import("../../core/options.js").Options<{
    search: import("../../core/options.js").Option<boolean>;
    drilldown: import("../../core/options.js").Option<boolean>;
    placeholder: import("../../core/options.js").Option<string>;
    searchLabel: import("../../core/options.js").Option<string>;
    emptyLabel: import("../../core/options.js").Option<string>;
    submenuLabel: import("../../core/options.js").Option<string>;
    backLabel: import("../../core/options.js").Option<string>;
    resultsLabel: import("../../core/options.js").Option<string>;
    placement: import("../../core/options.js").Option<import("@floating-ui/utils").Placement | "">;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<import("@floating-ui/utils").Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
}>>;
export declare const Select: Plugin & typeof selects;
export {};
