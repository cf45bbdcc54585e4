import { type Plugin } from '../core/plugin.js';
/** Every plugin, for `start(plugins, shadowRoot)`. */
export declare const plugins: Plugin[];
