import { type ToggleEvents } from '../../core/events.js';
import type { Options } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { type ToastOptions } from './options.js';
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'toast'> {
    }
}
declare const toasts: import("../../core/instances.js").Instances<{
    duration: import("../../core/options.js").Option<number>;
    closeLabel: import("../../core/options.js").Option<string>;
}, {
    show(): void;
    hide(): void;
}, Options<{
    duration: import("../../core/options.js").Option<number>;
    closeLabel: import("../../core/options.js").Option<string>;
}>>;
export declare const Toast: Plugin & typeof toasts;
/** Shows a message, as text, and returns its element. Needs the `Toast` plugin to be started. */
export declare function toast(text: string, { tone, title, ...options }?: ToastOptions): HTMLElement;
export {};
