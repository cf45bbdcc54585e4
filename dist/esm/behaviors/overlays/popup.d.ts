import { type PositionOptions } from './position.js';
export interface PopupApi {
    readonly isOpen: boolean;
    /** Opens it beside `trigger`, by default the first that names it. */
    show(trigger?: HTMLElement | null): void;
    hide(): void;
    toggle(trigger?: HTMLElement | null): void;
}
export interface PopupParts {
    name: string;
    popup: HTMLElement;
    /** Where its events fire and its `data-placement` stands, when that is not the popup. */
    source?: HTMLElement;
    options: () => PositionOptions;
    lifetime: AbortSignal;
    /** What it stands beside, when that is more than the trigger. */
    anchor?: () => HTMLElement;
    /** What can be pressed without closing it, when that is more than the trigger. */
    face?: () => HTMLElement;
    /** Runs once it shows, and places the focus. */
    enter: (whileOpen: AbortSignal, trigger: HTMLElement) => void;
    /** Runs when it shows again after a morph, before the focus is put back. */
    restore?: (trigger: HTMLElement) => void;
    /** May use up an Escape, and tells whether it did. */
    goBack?: () => boolean;
    /** Whether the focus goes back to where it was, and not to the trigger. */
    leavesFocus?: () => boolean;
}
/** A popover that stands beside its trigger until Escape, a press or the focus elsewhere, or a modal closes it. */
export declare function createPopup(parts: PopupParts): PopupApi;
