export type { TooltipApi } from './instance.js';
export type { TooltipOptions } from './options.js';
export { Tooltip } from './tooltip.js';
