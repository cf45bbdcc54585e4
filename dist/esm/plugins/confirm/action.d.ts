export interface Action {
    /** What was clicked; for a submit, the form. */
    subject: HTMLElement;
    submitter: HTMLElement | null;
}
export declare function formOf(element: Element): HTMLFormElement | null;
/** Notes an action. The result finds it again: the original if it is unchanged, else the only one that is like it. */
export declare function rememberAction(original: Action): () => Action | undefined;
