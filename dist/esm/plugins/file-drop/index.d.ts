import type { Plugin } from '../../core/plugin.js';
/** A box around or after a file input, with a list of its files. */
export declare const FileDrop: Plugin;
