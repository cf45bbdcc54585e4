import type { Delegate } from '../core/plugin.js';
export declare const DISABLED = ":disabled,[aria-disabled=true]";
/** As much of a plugin as its triggers need. */
export interface Triggered<Api> {
    name: string;
    getOrCreateInstance(element: Element | null | undefined): Api | null;
}
/** Handles clicks on triggers, in place of following their link or submitting their form. */
export declare const onTrigger: (delegate: Delegate, selector: string, handler: (trigger: HTMLElement) => void) => void;
