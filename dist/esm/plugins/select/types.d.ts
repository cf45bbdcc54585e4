import type { PopupApi } from '../../behaviors/popup.js';
import type { ToggleEvents } from '../../core/events.js';
export interface SelectApi extends Pick<PopupApi, 'isOpen' | 'hide'> {
    show(): void;
    toggle(): void;
    /** Catches up with the select, in a microtask. Every change to it calls this. */
    sync(): void;
}
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'select', {
        trigger: HTMLElement;
    }> {
    }
}
