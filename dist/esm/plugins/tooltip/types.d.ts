import type { ToggleEvents } from '../../core/events.js';
export interface TooltipApi {
    /** Shows it until it is hidden or dismissed. */
    show(trigger?: HTMLElement): void;
    hide(): void;
    toggle(trigger?: HTMLElement): void;
    /** Shows it for as long as the trigger or the tooltip has the pointer or the keyboard focus. */
    peek(trigger: HTMLElement): void;
    /** Catches up with a short form's changed text. The observer calls it. */
    sync(): void;
}
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'tooltip', {
        trigger: HTMLElement;
    }> {
    }
}
