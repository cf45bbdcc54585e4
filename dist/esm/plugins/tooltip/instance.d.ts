import type { TooltipOptions } from './options.js';
import type { TooltipApi } from './types.js';
export declare const TOGGLES = "[data-x-toggle=tooltip]";
/** CSS alone cannot tell that an arrow is all there is. */
export declare function isEmpty(tip: Element): boolean;
/** `element` is a `.Tooltip`, or the element that carries a short form. */
export declare function createTooltip(element: HTMLElement, options: () => TooltipOptions, lifetime: AbortSignal): TooltipApi;
