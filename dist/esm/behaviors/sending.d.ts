import type { Delegate } from '../core/plugin.js';
export interface Sending {
    form: HTMLFormElement;
    submitter: HTMLElement | null;
    /** The browser does the sending, and tells of no end. */
    isNative: boolean;
}
export declare function onSend(delegate: Delegate, start: (sending: Sending) => void): void;
export declare function onAnswer(delegate: Delegate, end: (form: HTMLFormElement, isAccepted: boolean) => void): void;
