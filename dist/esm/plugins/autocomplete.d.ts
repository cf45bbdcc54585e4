import { type FieldPopupApi } from '../behaviors/overlays/field-popup.js';
import { type ToggleEvents } from '../core/events.js';
import { type Options } from '../core/options.js';
import type { Plugin } from '../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'autocomplete', {
        trigger: HTMLElement;
    }> {
    }
}
export type AutocompleteApi = FieldPopupApi;
declare const autocompletes: import("../core/instances.js").Instances<{
    source: import("../core/options.js").Option<string>;
    resultsLabel: import("../core/options.js").Option<string>;
    emptyLabel: import("../core/options.js").Option<string>;
    placement: import("../core/options.js").Option<"" | import("../behaviors/overlays/position.js").Placement>;
    offset: import("../core/options.js").Option<number>;
    enableFlipping: import("../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../core/options.js").Option<boolean>;
    enableShifting: import("../core/options.js").Option<boolean>;
    enableSizing: import("../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../core/options.js").Option<import("../behaviors/overlays/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../core/options.js").Option<"start" | "end" | "none">;
}, FieldPopupApi, Options<{
    source: import("../core/options.js").Option<string>;
    resultsLabel: import("../core/options.js").Option<string>;
    emptyLabel: import("../core/options.js").Option<string>;
    placement: import("../core/options.js").Option<"" | import("../behaviors/overlays/position.js").Placement>;
    offset: import("../core/options.js").Option<number>;
    enableFlipping: import("../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../core/options.js").Option<boolean>;
    enableShifting: import("../core/options.js").Option<boolean>;
    enableSizing: import("../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../core/options.js").Option<import("../behaviors/overlays/position.js").Placement[]>;
    flipFallbackAxisSideDirection: import("../core/options.js").Option<"start" | "end" | "none">;
}>>;
export declare const Autocomplete: Plugin & typeof autocompletes;
export {};
