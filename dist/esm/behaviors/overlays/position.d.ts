import { type Options } from '../../core/options.js';
type Side = 'top' | 'right' | 'bottom' | 'left';
/** Floating UI's own type would make the published ones import a package that Oriel does not depend on. */
export type Placement = Side | `${Side}-${'start' | 'end'}`;
/** The options of everything that Floating UI places. */
export declare const positionSchema: {
    /** Empty leaves it to `data-placement`, then to the plugin. */
    placement: import("../../core/options.js").Option<"" | Placement>;
    offset: import("../../core/options.js").Option<number>;
    enableFlipping: import("../../core/options.js").Option<boolean>;
    enableFlippingCrossAxis: import("../../core/options.js").Option<boolean>;
    enableShifting: import("../../core/options.js").Option<boolean>;
    enableSizing: import("../../core/options.js").Option<boolean>;
    flipFallbackPlacements: import("../../core/options.js").Option<Placement[]>;
    flipFallbackAxisSideDirection: import("../../core/options.js").Option<"start" | "end" | "none">;
};
export type PositionOptions = Options<typeof positionSchema>;
/** The placement that an element asks for: its option, else its `data-placement`, else `fallback`. */
export declare function placementOf(plugin: string, element: Element, options: PositionOptions, fallback: Placement): Placement;
export interface Anchoring {
    trigger: Element;
    /** What the popup stands next to, when that is not the trigger. */
    anchor?: Element | null;
    placement: Placement;
    options: PositionOptions;
    /** While the trigger is scrolled out of sight, the popup waits unseen and is not lost. */
    waitsOutOfSight?: boolean;
    /** Called when the trigger is removed, hidden, disabled or scrolled out of sight, or the popup was closed directly. */
    onLost: () => void;
}
/** Shows a popover in the top layer and keeps it beside its anchor, until `signal` aborts. The caller hides it. */
export declare function float(popup: HTMLElement, anchoring: Anchoring, signal: AbortSignal): void;
export {};
