import { isTaken } from '../../behaviors/keys.js';
import { createPopup } from '../../behaviors/popup.js';
import { query, queryAll } from '../../core/dom.js';
import { emit, on, onAbort } from '../../core/events.js';
import { setTabStop, wireMenu } from './aria.js';
import { handleKey } from './keys.js';
import { setMessage } from './message.js';
import type { MenuOptions } from './options.js';
import { currentLevel, focusStart, ITEMS, labelOf, pathTo, ROWS, TEXT_FIELDS, visible } from './parts.js';
import type { AddOn, MenuApi } from './types.js';

export const addOns = new Set<AddOn>();

export const createMenu = (menu: HTMLElement, options: () => MenuOptions, lifetime: AbortSignal): MenuApi => {
  let opener: HTMLElement;
  const reset = (): void => hooks.forEach((hook) => hook.reset?.());

  /** Returns false when a listener refused. */
  const select = (control: HTMLInputElement): boolean => {
    const value = control.dataset.xValue ?? (control.value || (control.matches('input') ? '' : labelOf(control)));
    if (!emit(menu, 'select.menu', { value, item: control.closest(ROWS), path: pathTo(control) }, true)) return false;
    if (control.type !== 'checkbox') popup.hide();
    else if (options().resetOnSelect) {
      reset();
      api.sync();
      focusStart(menu);
    }
    return true;
  };

  const enter = (signal: AbortSignal, trigger: HTMLElement): void => {
    on(menu, 'keydown', signal, (event) => {
      if (isTaken(event) || event.target.closest('.Menu') !== menu) return;
      if (handleKey(menu, event, popup.hide, (input) => input.checkValidity() && select(input))) event.preventDefault();
    });
    on(menu, 'focusin', signal, ({ target }) => target.matches(ITEMS) && setTabStop(menu, target));
    on(menu, 'input', signal, ({ target }) => {
      if (target.matches('.MenuInput,.MenuInput *')) setMessage(target, '');
    });
    onAbort(signal, reset);
    opener = trigger;
    api.sync();
    if (options().manageFocus) focusStart(menu);
  };
  const popup = createPopup('menu', menu, options, lifetime, enter, () => api.back?.());

  const api = {
    get highlighted() {
      return query(menu, `:is(${ROWS}):focus-within`);
    },
    get selected() {
      return queryAll<HTMLInputElement>(menu, '.MenuItem :checked').map((input) => input.value);
    },
    get path() {
      return pathTo(currentLevel(menu));
    },
    get hasVisibleItems() {
      return !!visible(menu, ROWS)[0];
    },
    sync() {
      if (!popup.isOpen) return;
      hooks.forEach((hook) => hook.update?.());
      wireMenu(menu, opener);
      // A swap took the focused item away.
      if (document.activeElement === document.body) focusStart(menu);
    },
    press(event) {
      const control = event.target.closest<HTMLInputElement>(ITEMS);
      if (!control || control.matches(`${TEXT_FIELDS},[data-x-submenu]`)) return;
      if (control.matches('[aria-disabled=true]') || !select(control)) event.preventDefault();
    },
  } as MenuApi;
  const hooks = [...addOns].map((addOn) => addOn(menu, api, options));
  // A page cache may have stored it on a lower level.
  reset();
  return Object.setPrototypeOf(api, popup) as MenuApi;
};
