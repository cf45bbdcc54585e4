import { type Placement } from '@floating-ui/dom';
import { type Option, type Options } from '../core/options.js';
export type { Placement };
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
export declare function placementOf(plugin: string, element: Element, options: PositionOptions): Placement | '' | undefined;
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
export declare function float(popup: HTMLElement, anchoring: Anchoring, signal: AbortSignal): void;
