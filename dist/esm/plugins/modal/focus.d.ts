import type { EventOf } from '../../core/events.js';
export declare function focusInitial(dialog: HTMLElement, preferred: HTMLElement[]): void;
/** Lets the browser move the focus, and catches it on a passing guard when it would leave the dialog. */
export declare function wrapTab(dialog: HTMLElement, event: EventOf<'keydown'>): void;
