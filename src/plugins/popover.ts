import { entryOf, focusFirst, tabStops } from '../behaviors/focus/focus.js';
import { createPopup, type PopupApi } from '../behaviors/overlays/popup.js';
import { connectTriggers, listenToTriggers } from '../behaviors/overlays/popup-wiring.js';
import { type PositionOptions, positionSchema } from '../behaviors/overlays/position.js';
import { addAttributes, matches, query } from '../core/dom.js';
import type { ToggleEvents } from '../core/events.js';
import { pointAt } from '../core/ids.js';
import { defineInstances } from '../core/instances.js';
import type { Plugin } from '../core/plugin.js';

declare global {
  interface GlobalEventHandlersEventMap extends ToggleEvents<'popover', { trigger: HTMLElement }> {}
}

const TRIGGERS = '[data-x-toggle=popover],[data-x-dismiss=popover]';

function createPopover(popup: HTMLElement, options: () => PositionOptions, lifetime: AbortSignal): PopupApi {
  function addRoleAndName(trigger: HTMLElement): void {
    addAttributes(popup, { role: 'dialog', tabindex: -1 });
    if (matches(popup, '[aria-label]:not([aria-label=""])')) return;
    pointAt(popup, 'aria-labelledby', query(popup, '.Popover__title') ?? trigger);
  }
  return createPopup({
    name: 'popover',
    popup,
    options,
    lifetime,
    restore: addRoleAndName,
    enter(_signal, trigger) {
      addRoleAndName(trigger);
      focusFirst([query(popup, '[autofocus]'), ...tabStops(popup).map(entryOf), popup]);
    },
  });
}

const popovers = defineInstances('popover', '.Popover', positionSchema, createPopover);

export const Popover: Plugin & typeof popovers = {
  ...popovers,
  markup: `${TRIGGERS},.Popover`,
  clicks: TRIGGERS,
  attributeFilter: ['aria-expanded'],
  connect: connectTriggers('popover', 'dialog'),
  listen: (delegate) => listenToTriggers(delegate, popovers, '.Popover'),
};
