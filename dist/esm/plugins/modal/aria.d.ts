export declare const OPENERS: string[];
export declare function markOpener(opener: HTMLElement): void;
/** One selector at a time: Chromium answers that without visiting every element of the page. */
export declare function markOpeners(root: ParentNode): void;
export declare function nameDialog(dialog: HTMLElement): void;
