import type { Plugin } from '../../../core/plugin.js';
/** Gives instances `setItems`. */
export declare const MenuItems: Plugin;
