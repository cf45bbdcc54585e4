import { isConnected, matches, native, parentOf } from '../../core/dom.js';
import { emit, isAllowed } from '../../core/events.js';
import type { Delegate } from '../../core/plugin.js';
import { targetOf } from '../../core/target.js';
import { warn } from '../../core/warn.js';
import { onTrigger, type Triggered } from '../actions/triggers.js';
import { focusAnyway, rememberPlace } from '../focus/focus.js';

/** Removes an element, and hands its focus to a neighbour. */
function removeKeepingFocus(element: HTMLElement): void {
  const focusNeighbour = matches(element, ':focus-within') ? rememberPlace(element) : undefined;
  const container = parentOf(element);
  native(element).remove();
  if (focusNeighbour && !focusNeighbour() && container) focusAnyway(container);
}

/** Removes an element between its `hide` and `hidden` events. */
export function dismiss(plugin: string, element: HTMLElement): void {
  if (matches(element, 'html,head,body')) return warn(plugin, element, 'the page itself cannot be dismissed');
  if (!isConnected(element) || !isAllowed(element, `hide.${plugin}`)) return;
  // An event's path is fixed when it starts, so this one still bubbles through the page that the element has left.
  native(element).addEventListener(`hidden.${plugin}`, () => removeKeepingFocus(element), {
    capture: true,
    once: true,
  });
  emit(element, `hidden.${plugin}`);
}

/** Answers `data-x-dismiss` by hiding its target, which by default is the closest `enclosing`. */
export function onDismiss(delegate: Delegate, plugin: Triggered<{ hide(): void }>, enclosing: string): void {
  onTrigger(delegate, `[data-x-dismiss=${plugin.name}]`, (trigger) =>
    plugin.getOrCreateInstance(targetOf(plugin.name, trigger, enclosing))?.hide(),
  );
}
