import type { Delegate } from '../../core/plugin.js';
export declare const DISABLED = ":disabled,[disabled],[aria-disabled=true i]";
/** As much of a plugin as its triggers need. */
export interface Triggered<Api> {
    name: string;
    getOrCreateInstance(element: Element | null | undefined): Api | null;
}
/** Handles clicks on triggers, in place of following their link or submitting their form. */
export declare function onTrigger(delegate: Delegate, selector: string, handler: (trigger: HTMLElement) => void): void;
/** Makes `aria-controls` name the target. One that leaves it out was cloned from another row's trigger. */
export declare function setControls(trigger: Element, target: Element | null): void;
export declare function valueOf(trigger: Element | null): string;
