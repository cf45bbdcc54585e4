import { type ToggleEvents } from '../core/events.js';
import { type Options } from '../core/options.js';
import { type Plugin } from '../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'toast'> {
    }
}
declare const schema: {
    /** In milliseconds; 0 keeps the toast until it is dismissed. */
    duration: import("../core/options.js").Option<number>;
};
export interface ToastOptions extends Partial<Options<typeof schema>> {
    tone?: 'informative' | 'success' | 'warning' | 'danger';
    closeLabel?: string;
}
declare const toasts: import("../core/instances.js").Instances<{
    /** In milliseconds; 0 keeps the toast until it is dismissed. */
    duration: import("../core/options.js").Option<number>;
}, {
    show(): void;
    hide: () => void;
}, Options<{
    /** In milliseconds; 0 keeps the toast until it is dismissed. */
    duration: import("../core/options.js").Option<number>;
}>>;
export declare const Toast: Plugin & typeof toasts;
/** Shows a message, as text, and returns its element. Needs the `Toast` plugin to be started. */
export declare const toast: (text: string, options?: ToastOptions) => HTMLElement;
export {};
