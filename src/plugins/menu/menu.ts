import { focusFirst } from '../../behaviors/focus.js';
import { connectTriggers, listenToTriggers } from '../../behaviors/popup.js';
import { defineInstances } from '../../core/instances.js';
import type { Plugin } from '../../core/plugin.js';
import { targetOf } from '../../core/target.js';
import { createMenu } from './instance.js';
import { setMessage } from './message.js';
import { schema } from './options.js';
import { focusStart, itemsOf, pathTo } from './parts.js';

/** A Select's list only borrows the look. */
const MENUS = '.Menu:not([data-oriel-generated])';

export const menus = defineInstances('menu', MENUS, schema, createMenu);

export const Menu: Plugin & typeof menus = {
  ...menus,
  attributeFilter: ['aria-expanded', 'role'],
  connect: {
    ...connectTriggers('menu', 'menu'),
    '.Menu:popover-open': (menu: HTMLElement) => menus.getInstance(menu)?.sync(),
  },
  listen(delegate) {
    listenToTriggers(delegate, menus, MENUS);
    // Ahead of the item's own listeners, so that a dialog which they open finds the focus on the trigger.
    delegate('click', '.Menu', (menu, event) => menus.getInstance(menu)?.press(event));
    delegate('keydown', '[data-x-toggle=menu]:not([aria-disabled=true])', (trigger, event) => {
      const menu = /Arrow[UD]/.test(event.key) && targetOf('menu', trigger);
      if (!menu) return;
      event.preventDefault();
      menus.getOrCreateInstance(menu)?.show(trigger);
      if (event.key === 'ArrowUp') focusFirst(itemsOf(menu).reverse());
      else focusStart(menu);
    });
    // The browser can only point at a control that shows.
    delegate('invalid', '.Menu,dialog', (menu, event) => {
      if (!menu.matches(MENUS)) return;
      const input = event.target as HTMLInputElement;
      const instance = menus.getOrCreateInstance(menu);
      instance?.show();
      instance?.goTo?.(pathTo(input).pop());
      if (!input.matches('.MenuInput,.MenuInput *')) return;
      setMessage(input, input.validationMessage);
      input.focus();
    });
  },
};
