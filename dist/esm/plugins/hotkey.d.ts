import type { Plugin } from '../core/plugin.js';
/** `data-x-hotkey="mod+k"` clicks its element. */
export declare const Hotkey: Plugin;
