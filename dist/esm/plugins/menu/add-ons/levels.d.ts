import type { Plugin } from '../../../core/plugin.js';
/** Drill-down: `data-x-submenu` shows another level in the same surface. */
export declare const MenuLevels: Plugin;
