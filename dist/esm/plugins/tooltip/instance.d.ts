import type { TooltipOptions } from './options.js';
import type { TooltipApi } from './types.js';
export declare const TOGGLES = "[data-x-toggle=tooltip]";
/** `element` is a `.Tooltip`, or the element that carries a short form. */
export declare const createTooltip: (element: HTMLElement, options: () => TooltipOptions, lifetime: AbortSignal) => TooltipApi;
