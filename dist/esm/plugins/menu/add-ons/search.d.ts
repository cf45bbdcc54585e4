import type { Plugin } from '../../../core/plugin.js';
/** `.MenuSearch` filters the items as one types. */
export declare const MenuSearch: Plugin;
