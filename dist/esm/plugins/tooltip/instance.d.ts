import type { TooltipOptions } from './options.js';
export declare const TOGGLES = "[data-x-toggle=tooltip]";
export interface TooltipApi {
    /** Shows it until it is hidden or dismissed. */
    show(trigger?: HTMLElement): void;
    hide(): void;
    toggle(trigger?: HTMLElement): void;
    /** Shows it for as long as the trigger or the tooltip has the pointer or the keyboard focus. */
    peek(trigger: HTMLElement): void;
    /** Catches up with a short form's changed text. The observer calls it. */
    sync(): void;
}
/** `element` is a `.Tooltip`, or the element that carries a short form. */
export declare function createTooltip(element: HTMLElement, options: () => TooltipOptions, lifetime: AbortSignal): TooltipApi;
