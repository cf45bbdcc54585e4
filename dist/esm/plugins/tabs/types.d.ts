import type { ToggleEvents } from '../../core/events.js';
export interface TabsApi {
    /** Selects this tab. */
    show(): void;
}
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'tabs'> {
    }
}
