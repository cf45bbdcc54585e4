import { withholdPresses } from '../../behaviors/actions/presses.js';
import { DISABLED } from '../../behaviors/actions/triggers.js';
import { whenReported } from '../../behaviors/fields/reports.js';
import { focusFirst } from '../../behaviors/focus/focus.js';
import { isUpOrDown } from '../../behaviors/focus/keys.js';
import { connectTriggers, listenToTriggers } from '../../behaviors/overlays/popup-wiring.js';
import { closest, matches } from '../../core/dom.js';
import { type EventOf, swallow } from '../../core/events.js';
import { defineInstances } from '../../core/instances.js';
import { GENERATED } from '../../core/morph.js';
import { BEFORE_TRIGGERS, type Plugin } from '../../core/plugin.js';
import { targetOf } from '../../core/target.js';
import { createMenu } from './instance.js';
import { setMessage } from './message.js';
import { schema } from './options.js';
import { focusStart, itemsOf, pathTo } from './parts.js';
import type { MenuApi } from './types.js';

/** A Select's list only borrows the look. */
const MENUS = `.Menu:not(${GENERATED})`;

const TRIGGERS = '[data-x-toggle=menu],[data-x-dismiss=menu]';

export const menus = defineInstances('menu', MENUS, schema, createMenu);

function openByArrow(trigger: HTMLElement, event: EventOf<'keydown'>): void {
  const menu = isUpOrDown(event) && !matches(trigger, DISABLED) ? targetOf('menu', trigger) : null;
  if (!menu) return;
  event.preventDefault();
  menus.getOrCreateInstance(menu)?.show(trigger);
  if (event.key === 'ArrowUp') focusFirst(itemsOf(menu).reverse());
  else focusStart(menu);
}

/** The browser can only point at a control that shows. */
function revealInvalid(menu: HTMLElement, event: EventOf<'invalid'>): void {
  if (!matches(menu, MENUS)) return;
  const input = event.target as HTMLInputElement;
  const instance: Partial<MenuApi> | null = menus.getOrCreateInstance(menu);
  instance?.show?.();
  instance?.goTo?.(pathTo(input).at(-1));
  if (!closest(input, '.MenuInput')) return;
  setMessage(input, input.validationMessage);
  input.focus();
}

export const Menu: Plugin & typeof menus = {
  ...menus,
  markup: `${TRIGGERS},${MENUS}`,
  clicks: TRIGGERS,
  attributeFilter: ['aria-expanded', 'role'],
  connect: {
    ...connectTriggers('menu', 'menu'),
    '.Menu:popover-open': (menu: HTMLElement) => menus.getInstance(menu)?.sync(),
    '.Menu--inline': (menu: HTMLElement) => menus.getOrCreateInstance(menu)?.sync(),
  },
  listen(delegate) {
    listenToTriggers(delegate, menus, MENUS);
    // Ahead of whatever the item triggers, so that a dialog which it opens finds the focus on the menu's trigger.
    delegate('click', '.Menu', (menu, event) => menus.getInstance(menu)?.press(event), BEFORE_TRIGGERS);
    for (const name of ['click', 'auxclick'] as const) {
      delegate(name, 'a.MenuItem[disabled]', (_link, event) => swallow(event), BEFORE_TRIGGERS);
    }
    withholdPresses(delegate, `a.MenuItem:is(${DISABLED})`);
    delegate('keydown', '[data-x-toggle=menu]', openByArrow);
    // A dialog in a menu's markup shows its own fields.
    delegate('invalid', '.Menu,dialog', whenReported(revealInvalid));
  },
};
