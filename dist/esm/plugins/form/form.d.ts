import type { Plugin } from '../../core/plugin.js';
/** Ties a server's errors and help texts to their fields, and takes the person to the errors. */
export declare const Form: Plugin;
