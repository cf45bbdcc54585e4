import type { EventOf } from '../../core/events.js';
export declare const focusInitial: (dialog: HTMLElement, preferred: HTMLElement[]) => void;
/** Lets the browser move the focus, and catches it on a passing guard when it would leave the dialog. */
export declare const wrapTab: (dialog: HTMLElement, event: EventOf<"keydown">) => void;
