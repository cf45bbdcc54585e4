import { DISABLED } from '../../behaviors/actions/triggers.js';
import { isFocusLost } from '../../behaviors/focus/focus.js';
import { isTaken } from '../../behaviors/focus/keys.js';
import { createPopup, type PopupApi } from '../../behaviors/overlays/popup.js';
import { attributeOf, closest, matches, query, queryAll } from '../../core/dom.js';
import { type EventOf, isAllowed, on, onAbort } from '../../core/events.js';
import { onMorph } from '../../core/morph.js';
import { shared } from '../../core/shared.js';
import { addRolesAndNames, setTabStop } from './aria.js';
import { handleKey } from './keys.js';
import { setMessage } from './message.js';
import type { MenuOptions } from './options.js';
import { currentLevel, focusStart, ITEMS, labelOf, PALETTE, pathTo, ROWS, TEXT_FIELDS, visible } from './parts.js';
import type { AddOn, MenuApi } from './types.js';

export const addOns = shared('menu add-ons', new Map<string, AddOn>());

function valueOf(control: HTMLElement): string {
  const own = control instanceof HTMLInputElement ? control.value : attributeOf(control, 'value');
  const hasOwn = own !== null && (own !== '' || control instanceof HTMLInputElement);
  return attributeOf(control, 'data-x-value') ?? (hasOwn ? own : labelOf(control));
}

/** An inline menu is always open. As a command palette, it closes by closing its modal. */
function standInline(menu: HTMLElement): PopupApi {
  const hide = (): void => {
    if (matches(menu, PALETTE)) closest<HTMLDialogElement>(menu, 'dialog')?.close();
  };
  return { isOpen: true, show: () => undefined, toggle: () => undefined, hide };
}

export function createMenu(menu: HTMLElement, options: () => MenuOptions, lifetime: AbortSignal): MenuApi {
  const isInline = matches(menu, '.Menu--inline');
  const hooks = new Map<string, ReturnType<AddOn>>();
  let opener: HTMLElement | undefined;

  /** An add-on may arrive after the menu, as the lazy loader fetches it. */
  function runHooks(name: keyof ReturnType<AddOn>): void {
    for (const [key, addOn] of addOns) {
      if (!hooks.has(key)) hooks.set(key, addOn(menu, api, options, lifetime));
      hooks.get(key)?.[name]?.();
    }
  }

  function sync(): void {
    if (!popup.isOpen) return;
    runHooks('update');
    if (!matches(menu, PALETTE)) addRolesAndNames(menu, opener);
    // A swap took the focused item away.
    if (!isInline && isFocusLost()) focusStart(menu);
  }

  /** Returns false when a listener refused. */
  function select(control: HTMLElement): boolean {
    const detail = { value: valueOf(control), item: closest(control, ROWS), path: pathTo(control) };
    if (!isAllowed(menu, 'select.menu', detail)) return false;
    if (!matches(control, '[type=checkbox]')) {
      popup.hide();
    } else if (options().resetOnSelect) {
      runHooks('reset');
      sync();
      focusStart(menu);
    }
    return true;
  }

  function selectInput(input: HTMLInputElement): void {
    if (input.checkValidity()) select(input);
    else setMessage(input, input.validationMessage);
  }

  function listen(signal: AbortSignal): void {
    on(menu, 'keydown', signal, (event) => {
      if (isTaken(event) || closest(event.target, '.Menu') !== menu || matches(menu, PALETTE)) return;
      if (handleKey(menu, event, { hide: popup.hide, selectInput })) event.preventDefault();
    });
    on(menu, 'focusin', signal, ({ target }) => {
      if (matches(target, ITEMS)) setTabStop(menu, target);
    });
    on(menu, 'input', signal, ({ target }) => {
      if (closest(target, '.MenuInput')) setMessage(target, '');
    });
  }

  function enter(signal: AbortSignal, trigger: HTMLElement): void {
    listen(signal);
    onAbort(signal, () => runHooks('reset'));
    opener = trigger;
    runHooks('update');
    addRolesAndNames(menu, opener);
    if (options().manageFocus) focusStart(menu);
  }

  function restore(trigger?: HTMLElement): void {
    opener = trigger;
    runHooks('restore');
    sync();
  }

  function press(event: EventOf<'click'>): void {
    const control = closest(event.target, ITEMS);
    if (!control || matches(control, `${TEXT_FIELDS},[data-x-submenu]`)) return;
    if (matches(control, DISABLED) || !select(control)) event.preventDefault();
  }

  const goBack = (): boolean => (api as Partial<MenuApi>).back?.() ?? false;
  const leavesFocus = (): boolean => !options().manageFocus;
  const popup = isInline
    ? standInline(menu)
    : createPopup({ name: 'menu', popup: menu, options, lifetime, enter, restore, goBack, leavesFocus });

  // The add-ons bring the rest: `goTo`, `back` and `setItems`.
  const api = {
    get isOpen() {
      return popup.isOpen;
    },
    get highlighted() {
      return query(menu, `:is(${ROWS}):is(:focus-within,.is-highlighted)`);
    },
    get selected() {
      return queryAll<HTMLInputElement>(menu, '.MenuItem :checked').map((input) => input.value);
    },
    get path() {
      return pathTo(currentLevel(menu));
    },
    get hasVisibleItems() {
      return visible(menu, ROWS).length > 0;
    },
    show: popup.show,
    hide: popup.hide,
    toggle: popup.toggle,
    sync,
    press,
  } as MenuApi;

  // A page cache may have stored it on a lower level.
  runHooks('reset');
  if (isInline) {
    listen(lifetime);
    onMorph(menu, lifetime, restore);
  }
  return api;
}
