export interface ConfirmOptions {
    title?: string;
    message?: string;
    confirmLabel?: string;
    cancelLabel?: string;
    /** Colours the confirming button as destructive, and starts the focus on the other. */
    danger?: boolean;
}
export declare const labelSchema: {
    confirmLabel: import("../../core/options.js").Option<string>;
    cancelLabel: import("../../core/options.js").Option<string>;
};
export interface Asking {
    /** Where the pointer was pressed to cause the question. */
    press?: MouseEvent;
    /** What the question is about. Every change to it counts, and elsewhere only nodes that come or go. */
    about?: Element;
    /** Looked at whenever the page changes. Once it says no, the question closes with a no. */
    stillApplies?: () => boolean;
}
export declare function ask(question: ConfirmOptions, trigger: HTMLElement, { press, about, stillApplies }?: Asking): Promise<boolean>;
/** Asks a question in an `alertdialog`. It takes its theme from `trigger`, which gets the focus back. */
export declare function confirm(question: ConfirmOptions | string, trigger?: HTMLElement): Promise<boolean>;
