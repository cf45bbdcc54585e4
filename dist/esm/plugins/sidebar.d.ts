import type { Plugin } from '../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap {
        'change.sidebar': CustomEvent<{
            folded: boolean;
        }>;
    }
}
interface SidebarApi {
    /** Folds the sidebar to its icons, and saves the choice. */
    fold(): void;
    unfold(): void;
}
export declare const Sidebar: Plugin & SidebarApi;
export {};
