import type { Plugin } from '../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap extends Record<'hide.alert' | 'hidden.alert', CustomEvent<object>> {
    }
}
declare const alerts: import("../core/instances.js").Instances<{}, {
    /** Removes the element from the page. */
    hide: () => void;
}, import("../core/options.js").Options<{}>>;
export declare const Alert: Plugin & typeof alerts;
export {};
