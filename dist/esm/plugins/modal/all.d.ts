import type { Plugin } from '../../core/plugin.js';
/** Modal with all its add-ons. In a shadow root, Confirm hears clicks first only by standing first. */
export declare const modalPlugins: Plugin[];
