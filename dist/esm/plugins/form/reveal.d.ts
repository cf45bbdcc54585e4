export declare const CLOSED_MODAL = "dialog.Modal:not([open])";
export declare function openDetails(element: HTMLElement): void;
/** Opens all that can be open at once. A hidden box with a message but no invalid field may be waiting for a script. */
export declare function unfold(controls: HTMLElement[], messages: HTMLElement[]): void;
export declare function selectTabs(element: HTMLElement): void;
/** Only one pane shows at a time, so the tabs tell which others hold errors. */
export declare function markTabs(form: HTMLElement, errors: HTMLElement[], message: string): void;
/** Opens everything around one element. */
export declare function reveal(element: HTMLElement): void;
