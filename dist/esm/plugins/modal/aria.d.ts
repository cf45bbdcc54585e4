export declare const TRIGGERS = "[command=show-modal],[data-x-toggle=modal]";
export declare const wireTrigger: (trigger: HTMLElement) => void;
/** One selector at a time: Chromium answers that without visiting every element of the page. */
export declare const wireTriggers: (root: ParentNode) => void;
/** Points at the title and description, unless the author's own reference leads somewhere. */
export declare const wireDialog: (dialog: HTMLElement) => void;
