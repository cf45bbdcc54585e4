export declare const SUBMITTERS = "button:not([type=button i],[type=reset i]),[type=submit i],[type=image i]";
/** With those that stand outside it, and belong to it by `form`. */
export declare function controlsOf(form: HTMLElement): HTMLElement[];
/** A form's `action`, `method` or `target`, which the pressed button may override. */
export declare function settingOf(name: string, form: HTMLElement, submitter: HTMLElement | null): string;
