import type { Delegate, Plugin } from '../core/plugin.js';
import { type PositionOptions } from './position.js';
import { type Triggered } from './triggers.js';
export interface PopupApi {
    readonly isOpen: boolean;
    /** Opens it beside `trigger`, by default the first that names it. */
    show(trigger?: HTMLElement | null): void;
    hide(): void;
    toggle(trigger?: HTMLElement | null): void;
}
/**
 * A popover that stands beside its trigger until Escape, a press or the focus elsewhere, or a modal closes it.
 * `enter` runs once it shows, and places the focus. `goBack` may use up an Escape. Events fire on `source`.
 */
export declare const createPopup: (name: string, popup: HTMLElement, options: () => PositionOptions, lifetime: AbortSignal, enter: (whileOpen: AbortSignal, trigger: HTMLElement) => void, goBack?: () => unknown, source?: HTMLElement) => PopupApi;
/** A plugin's `connect` entry for its triggers. Observe `aria-expanded`, which a morph may drop. */
export declare const connectTriggers: (name: string, kind: "menu" | "dialog") => Plugin["connect"];
/** Answers a plugin's toggle and dismiss triggers, and takes over a match of `selector` that was opened natively. */
export declare const listenToTriggers: (delegate: Delegate, popups: Triggered<PopupApi>, selector: string) => void;
