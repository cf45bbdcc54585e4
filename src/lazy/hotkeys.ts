import { isTaken, TAKES_KEYS } from '../behaviors/focus/keys.js';
import { attributeOf, matches, native, queryAll } from '../core/dom.js';
import type { EventOf } from '../core/events.js';
import { isAwaited } from './discover.js';
import { holdBack } from './queue.js';

/** Near enough to keep the browser's own shortcut from running. The plugin decides when the key is replayed. */
function resembles(hotkey: string, { key, code, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const names = hotkey.split(/\+(?!$)/);
  const pressed = [key, code.replace(/Key|Digit/, '')].map((name) => name.toLowerCase());
  const hasCommand = /(mod|ctrl|meta)\+/.test(hotkey);
  return (
    pressed.includes(names.at(-1) ?? '') && hasCommand === (ctrlKey || metaKey) && names.includes('alt') === altKey
  );
}

export function holdHotkey(event: EventOf<'keydown'>): void {
  const { target, ctrlKey, metaKey } = event;
  // Autofill fires key events that have no key.
  if (!isAwaited('page') || isTaken(event) || !('key' in event)) return;
  if (!ctrlKey && !metaKey && matches(target, TAKES_KEYS)) return;
  const subject = queryAll(document, '[data-x-hotkey]').find((trigger) => {
    const hotkeys = attributeOf(trigger, 'data-x-hotkey')?.toLowerCase().match(/\S+/g);
    return hotkeys?.some((hotkey) => resembles(hotkey, event)) === true;
  });
  if (!subject) return;
  const { key, code, altKey, shiftKey } = event;
  // Without `repeat`, as a key that is held down stands for its first press.
  const press = { key, code, ctrlKey, metaKey, altKey, shiftKey, bubbles: true, cancelable: true };
  const replay = (): boolean => native(target).dispatchEvent(new KeyboardEvent('keydown', press));
  holdBack(event, { subject, needs: ['page'], replay });
}
