// Keeps the hidden select behaving as the page expects of one.
import { afterSetting } from '../../behaviors/fields/setters.js';
import { closest, contains, rootOf } from '../../core/dom.js';
import { onAbort } from '../../core/events.js';
import { onShared } from './together.js';

const listeners = new WeakMap<Element, () => void>();
let isWatchingOptions = false;

/** Setting these properties fires no event and changes no attribute. */
export function watchAssignments(select: HTMLSelectElement, lifetime: AbortSignal, onAssign: () => void): void {
  const notify = (): void => listeners.get(select)?.();
  listeners.set(select, onAssign);
  onAbort(lifetime, () => listeners.delete(select));
  afterSetting(select, HTMLSelectElement.prototype, 'value', notify);
  afterSetting(select, HTMLSelectElement.prototype, 'selectedIndex', notify);
  afterSetting(select.options, HTMLOptionsCollection.prototype, 'selectedIndex', notify);
  if (isWatchingOptions) return;
  isWatchingOptions = true;
  // One wrapper spares one on each option.
  const { prototype } = HTMLOptionElement;
  afterSetting(prototype, prototype, 'selected', (option: HTMLOptionElement) => {
    const owner = closest(option, 'select');
    if (owner) listeners.get(owner)?.();
  });
}

/** The select hears `focus` and `blur` as its stand-ins, taken together, get and lose the focus. */
export function forwardFocus(select: HTMLSelectElement, standIns: () => HTMLElement[], lifetime: AbortSignal): void {
  const isOurs = (node: EventTarget | null): boolean =>
    node instanceof Node && [select, ...standIns()].some((part) => contains(part, node));
  const forward = (event: FocusEvent): void => {
    if (!event.isTrusted || !isOurs(event.target)) return;
    const { type, target, relatedTarget } = event;
    if (target === select && isOurs(relatedTarget)) event.stopImmediatePropagation();
    else if (target !== select && !isOurs(relatedTarget)) select.dispatchEvent(new FocusEvent(type, { relatedTarget }));
  };
  onShared(rootOf(select), ['focus', 'blur'], lifetime, forward);
}
