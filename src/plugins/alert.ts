import { dismiss, onDismiss } from '../behaviors/overlays/dismiss.js';
import { defineInstances } from '../core/instances.js';
import type { Plugin } from '../core/plugin.js';

declare global {
  interface GlobalEventHandlersEventMap extends Record<'hide.alert' | 'hidden.alert', CustomEvent<object>> {}
}

const TRIGGERS = '[data-x-dismiss=alert]';

const alerts = defineInstances('alert', '*', {}, (element: HTMLElement) => ({
  /** Removes the element from the page. */
  hide: (): void => dismiss('alert', element),
}));

export const Alert: Plugin & typeof alerts = {
  ...alerts,
  markup: TRIGGERS,
  clicks: TRIGGERS,
  listen: (delegate) => onDismiss(delegate, alerts, '.Alert'),
};
