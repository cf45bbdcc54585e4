import type { Plugin } from '../core/plugin.js';
/** `data-x-hotkey="mod+k"` clicks its element, or focuses its field. */
export declare const Hotkey: Plugin;
