import type { Plugin } from '../../core/plugin.js';
/** Rows of a form that people add and remove. */
export declare const Repeater: Plugin;
