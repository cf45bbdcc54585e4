/** Where a key without Control or Command is the control's own, and no hotkey. */
export const TAKES_KEYS = ':read-write,select,[role=combobox],[role^=menu]';

/** By key code, because WebKit on Linux gives Shift+Tab no key name. */
export function isTab(event: KeyboardEvent): boolean {
  return event.keyCode === 9;
}

export function isUpOrDown({ key }: KeyboardEvent): boolean {
  return key === 'ArrowUp' || key === 'ArrowDown';
}

/** Whether a key writes text. AltGr, which Windows reports as Control with Alt, and an input method both do. */
export function isTyping({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return /^(.|Dead|Process)$/u.test(key) && !metaKey && (!ctrlKey || altKey);
}

/**
 * Whether the page or an input method has used the key already. Safari ends a composition before its last keydown,
 * which then only has the key code to tell it by.
 */
export function isTaken(event: KeyboardEvent): boolean {
  return event.defaultPrevented || event.isComposing || event.keyCode === 229;
}
