import { type ToggleEvents } from '../core/events.js';
import type { Plugin } from '../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'collapse'> {
    }
}
interface CollapseApi {
    show(): void;
    hide(): void;
    toggle(): void;
}
declare const collapses: import("../core/instances.js").Instances<{}, CollapseApi, import("../core/options.js").Options<{}>>;
export declare const Collapse: Plugin & typeof collapses;
export {};
