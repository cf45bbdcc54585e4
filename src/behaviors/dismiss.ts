import { emit } from '../core/events.js';
import type { Delegate } from '../core/plugin.js';
import { targetOf } from '../core/target.js';
import { focusAnyway, rememberPlace } from './focus.js';
import { onTrigger, type Triggered } from './triggers.js';

/** Removes an element between its `hide` and `hidden` events, and hands its focus to a neighbour. */
export const dismiss = (plugin: string, element: HTMLElement): void => {
  if (!element.isConnected || !emit(element, `hide.${plugin}`, {}, true)) return;
  const focusNeighbour = element.matches(':focus-within') && rememberPlace(element);
  const container = element.parentElement;
  const remove = (): void => {
    element.remove();
    if (focusNeighbour && !focusNeighbour() && container) focusAnyway(container);
  };
  // An event's path is fixed when it starts, so this one still bubbles through the page that the element has left.
  element.addEventListener(`hidden.${plugin}`, remove, { capture: true, once: true });
  emit(element, `hidden.${plugin}`, {});
};

/** Answers `data-x-dismiss` by hiding its target, which by default is the closest `enclosing`. */
export const onDismiss = (delegate: Delegate, plugin: Triggered<{ hide(): void }>, enclosing: string): void =>
  onTrigger(delegate, `[data-x-dismiss=${plugin.name}]`, (trigger) =>
    plugin.getOrCreateInstance(targetOf(plugin.name, trigger, enclosing))?.hide(),
  );
