import type { Delegate } from '../core/plugin.js';
/** Handles clicks on triggers, in place of following their link or submitting their form. */
export declare function onTrigger(delegate: Delegate, selector: string, handler: (trigger: HTMLElement) => void): void;
