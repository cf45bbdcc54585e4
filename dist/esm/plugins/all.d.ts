import type { Plugin } from '../core/plugin.js';
/** The plugins on the `Oriel` global: the components, without their add-ons. */
export declare const components: Record<string, Plugin>;
/**
 * Every plugin, for `start(plugins, shadowRoot)`. They hear a click in this order: Confirm may hold it back, and a
 * menu may refuse its item, before that opens a modal.
 */
export declare const plugins: Plugin[];
