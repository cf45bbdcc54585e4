import { type ToggleEvents } from '../../core/events.js';
import type { Plugin } from '../../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'tabs'> {
    }
}
declare const tabs: import("../../core/instances.js").Instances<{}, {
    show: () => void;
}, import("../../core/options.js").Options<{}>>;
export declare const Tabs: Plugin & Omit<typeof tabs, 'options'>;
export {};
