/** Where a key without Control or Command is the control's own, and no hotkey. */
export declare const TAKES_KEYS = ":read-write,select,[role=combobox],[role^=menu]";
/** By key code, because WebKit on Linux gives Shift+Tab no key name. */
export declare function isTab(event: KeyboardEvent): boolean;
export declare function isUpOrDown({ key }: KeyboardEvent): boolean;
/** Whether a key writes text. AltGr, which Windows reports as Control with Alt, and an input method both do. */
export declare function isTyping({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean;
/**
 * Whether the page or an input method has used the key already. Safari ends a composition before its last keydown,
 * which then only has the key code to tell it by.
 */
export declare function isTaken(event: KeyboardEvent): boolean;
