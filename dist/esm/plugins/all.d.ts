import type { Plugin } from '../core/plugin.js';
/** The plugins on the `Oriel` global: the components, without their add-ons. */
export declare const components: Record<string, Plugin>;
/** Every plugin, for `start(plugins, shadowRoot)`. */
export declare const plugins: Plugin[];
