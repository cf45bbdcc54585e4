import { rememberPlace } from '../behaviors/focus.js';
import { onTrigger } from '../behaviors/triggers.js';
import { emit } from '../core/events.js';
import { defineInstances } from '../core/instances.js';
import type { Plugin } from '../core/plugin.js';
import { targetOf } from '../core/target.js';

declare global {
  interface GlobalEventHandlersEventMap extends Record<'hide.alert' | 'hidden.alert', CustomEvent<object>> {}
}

const alerts = defineInstances('alert', '*', {}, (element: HTMLElement) => ({
  /** Removes the element from the page. */
  hide(): void {
    if (!element.isConnected || !emit(element, 'hide.alert', {}, true)) return;
    const focusNeighbour = element.matches(':focus-within') && rememberPlace(element);
    // Announced while still in the page, or the event could not bubble.
    element.hidden = true;
    emit(element, 'hidden.alert', {});
    element.remove();
    element.hidden = false;
    if (focusNeighbour) focusNeighbour();
  },
}));

export const Alert: Plugin & typeof alerts = {
  ...alerts,
  listen(delegate) {
    onTrigger(delegate, '[data-x-dismiss=alert]', (trigger) =>
      alerts.getOrCreateInstance(targetOf('alert', trigger, '.Alert'))?.hide(),
    );
  },
};
