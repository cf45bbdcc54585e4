import type { EventOf } from '../../core/events.js';
export declare function focusInitial(dialog: HTMLElement, preferred: HTMLElement[]): void;
/** Notes who opens a modal. The result gives the focus back. */
export declare function rememberOpener(dialog: HTMLElement, trigger: HTMLElement | null): () => void;
/** Lets the browser move the focus, and catches it on a passing guard when it would leave the dialog. */
export declare function wrapTab(dialog: HTMLElement, event: EventOf<'keydown'>): void;
