import type { Plugin } from '../core/plugin.js';
declare global {
    interface GlobalEventHandlersEventMap {
        'change.theme': CustomEvent<{
            theme: string;
        }>;
    }
}
interface ThemeApi {
    /** The name of the page's theme; for `auto`, the one that the system chose. */
    get(): string;
    /** Applies a theme to the page and saves the choice. */
    set(name: string): void;
    /** Goes to the next of `themes`, by default dark and light. From any other theme, it goes to the first. */
    cycle(themes?: string[]): void;
}
export declare const Theme: Plugin & ThemeApi;
export {};
