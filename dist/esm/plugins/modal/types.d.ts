import type { ToggleEvents } from '../../core/events.js';
export type ModalHideReason = 'escape' | 'backdrop' | 'dismiss' | 'submit' | 'history' | 'api';
export interface ModalShowDetail {
    trigger: HTMLElement | null;
}
/** For add-ons: `open.modal` fires as soon as the dialog is open, before the focus is placed. */
export interface ModalOpenDetail {
    /** The modal opened before the add-ons had loaded. */
    isLate?: boolean;
    /** Aborts when the modal closes, however that happens; its `reason` is then the detail of `hide.modal`. */
    signal: AbortSignal;
    /** Elements pushed here are tried first for the initial focus. */
    focus: HTMLElement[];
}
export interface ModalHideDetail {
    reason: ModalHideReason;
    /** The `value` of the button that closed the modal this time, else `''`. */
    returnValue: string;
}
export interface ModalApi {
    /** `trigger` gets the focus back afterwards. */
    show(trigger?: HTMLElement | null): void;
    hide(reason?: ModalHideReason, returnValue?: string): void;
    toggle(trigger?: HTMLElement | null): void;
    /** Catches up with changes made to the dialog directly. The observer calls it. */
    sync(): void;
}
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'modal', ModalShowDetail, ModalHideDetail> {
        'open.modal': CustomEvent<ModalOpenDetail>;
    }
}
