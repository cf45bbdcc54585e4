/** By key code, because WebKit on Linux gives Shift+Tab no key name. */
export declare const isTab: (event: KeyboardEvent) => boolean;
/** Whether a key writes text. AltGr, which Windows reports as Control with Alt, and an input method both do. */
export declare const isTyping: ({ key, ctrlKey, altKey, metaKey }: KeyboardEvent) => boolean;
/**
 * Whether the page or an input method has used the key already. Safari ends a composition before its last keydown,
 * which then only has the key code to tell it by.
 */
export declare const isTaken: (event: KeyboardEvent) => boolean;
