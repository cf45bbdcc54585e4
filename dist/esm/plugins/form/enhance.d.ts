import type { Plugin } from '../../core/plugin.js';
/** Gives a form's bare selects, dates, passwords and file inputs their plugins. */
export declare const Enhance: Plugin;
