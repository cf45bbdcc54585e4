/** By key code, because WebKit on Linux gives Shift+Tab no key name. */
export const isTab = (event: KeyboardEvent): boolean => event.keyCode === 9;

/** Whether a key writes text. AltGr, which Windows reports as Control with Alt, and an input method both do. */
export const isTyping = ({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
  /^(.|Dead|Process)$/u.test(key) && !metaKey && (!ctrlKey || altKey);

/**
 * Whether the page or an input method has used the key already. Safari ends a composition before its last keydown,
 * which then only has the key code to tell it by.
 */
export const isTaken = (event: KeyboardEvent): boolean =>
  event.defaultPrevented || event.isComposing || event.keyCode === 229;
