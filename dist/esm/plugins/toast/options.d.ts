import { type Options } from '../../core/options.js';
export declare const schema: {
    /** In milliseconds; 0 keeps the toast until it is dismissed. */
    duration: import("../../core/options.js").Option<number>;
    closeLabel: import("../../core/options.js").Option<string>;
};
export interface ToastOptions extends Partial<Options<typeof schema>> {
    tone?: 'informative' | 'success' | 'warning' | 'danger';
    title?: string;
}
