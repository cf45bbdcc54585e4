export interface ConfirmOptions {
    title?: string;
    message?: string;
    confirmLabel?: string;
    cancelLabel?: string;
    /** Colours the confirming button as destructive, and starts the focus on the other. */
    danger?: boolean;
}
/** Asks a question in an `alertdialog`. It takes its theme from `trigger`, which gets the focus back. */
export declare const confirm: (question: ConfirmOptions | string, trigger?: HTMLElement) => Promise<boolean>;
