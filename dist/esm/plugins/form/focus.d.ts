/** What the person did last, anywhere on the page. */
export type Activity = 'nothing' | 'editing' | 'sending';
/** Focuses a control, the first one in a group, or a message. */
export declare function goTo(target: HTMLElement): void;
export declare function mayTakeFocus(form: HTMLElement, activity: Activity): boolean;
