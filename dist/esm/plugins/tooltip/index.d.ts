export type { TooltipOptions } from './options.js';
export { Tooltip } from './tooltip.js';
export type * from './types.js';
