import { type Option, type Options } from '../core/options.js';
type Side = 'top' | 'right' | 'bottom' | 'left';
/** Floating UI's own type would make the published ones import a package that Oriel does not depend on. */
export type Placement = Side | `${Side}-${'start' | 'end'}`;
/** The options of everything that Floating UI places. */
export declare const positionSchema: {
    /** Empty leaves it to `data-placement`, then to the plugin. */
    placement: Option<Placement | "">;
    offset: Option<number>;
    enableFlipping: Option<boolean>;
    enableFlippingCrossAxis: Option<boolean>;
    enableShifting: Option<boolean>;
    enableSizing: Option<boolean>;
    flipFallbackPlacements: Option<Placement[]>;
    flipFallbackAxisSideDirection: Option<"start" | "end" | "none">;
};
export type PositionOptions = Options<typeof positionSchema>;
/** The placement that an element asks for: its option, else its `data-placement`. */
export declare const placementOf: (plugin: string, element: Element, options: PositionOptions) => Placement | "" | undefined;
export interface Anchoring {
    trigger: Element;
    /** What the popup stands next to, when that is not the trigger. */
    anchor?: Element | null;
    placement: Placement;
    options: PositionOptions;
    /** Called when the trigger is removed, hidden, disabled or scrolled out of sight, or the popup was closed directly. */
    onLost: () => void;
}
/** Shows a popover in the top layer and keeps it beside its anchor, until `signal` aborts. */
export declare const float: (popup: HTMLElement, anchoring: Anchoring, signal: AbortSignal) => void;
export {};
