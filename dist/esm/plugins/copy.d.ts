import type { Plugin } from '../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap {
        'copied.copy': CustomEvent<{
            text: string;
        }>;
    }
}
export declare const Copy: Plugin;
