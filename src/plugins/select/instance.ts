import { isTaken, isTyping } from '../../behaviors/keys.js';
import { createPopup } from '../../behaviors/popup.js';
import { createElement, rootOf, setAttributes } from '../../core/dom.js';
import { type EventOf, on, onAbort } from '../../core/events.js';
import { setMessage } from '../menu/message.js';
import { createList, type List } from './list.js';
import type { SelectOptions } from './options.js';
import { reflect } from './trigger.js';
import type { SelectApi } from './types.js';

export const createSelect = (
  select: HTMLSelectElement,
  options: () => SelectOptions,
  lifetime: AbortSignal,
): SelectApi => {
  const trigger = createElement('button', {
    type: 'button',
    role: 'combobox',
    'aria-haspopup': 'listbox',
    'aria-expanded': false,
    'data-oriel-generated': true,
  });
  const menu = createElement('div', { class: 'Menu Menu--select', popover: 'manual', 'data-oriel-generated': true });
  let list: List | undefined;
  let hasFailed: boolean;
  let isStale: boolean;

  const popup = createPopup(
    'select',
    menu,
    options,
    lifetime,
    (signal) => (list = createList(select, trigger, menu, options(), popup.hide, signal)),
    () => list?.back(),
    select,
  );
  const show = (): void => {
    if (popup.isOpen || trigger.matches(':disabled')) return;
    trigger.after(menu);
    popup.show(trigger);
  };
  const toggle = (): void => (popup.isOpen ? popup.hide() : show());
  const takeFocus = (): unknown => select.matches(':focus') && trigger.focus();
  const update = (): void => {
    isStale = false;
    if (lifetime.aborted) return;
    hasFailed &&= !!select.validationMessage;
    reflect(select, trigger, options().placeholder, hasFailed ? select.validationMessage : '');
    if (popup.isOpen) list?.update();
  };
  const sync = (): void => {
    if (!isStale) queueMicrotask(update);
    isStale = true;
  };

  const onKey = (event: EventOf<'keydown'>): void => {
    const { key } = event;
    if (!popup.isOpen) {
      if (!/Arrow[UD]|Home|End/.test(key) && (!isTyping(event) || key === ' ')) return;
      show();
      // These keys only open the list. Home, End and letters go on to move in it.
      if (/Arrow/.test(key)) return event.preventDefault();
    }
    if (popup.isOpen && !isTaken(event) && list?.handleKey(event)) event.preventDefault();
  };
  on(trigger, 'click', lifetime, toggle);
  on(trigger, 'keydown', lifetime, onKey);
  on(menu, 'keydown', lifetime, onKey);
  // Only after a moment: leaving the select is what takes the browser's own validation bubble away.
  on(select, 'focus', lifetime, () => setTimeout(takeFocus));
  on(select, 'change', lifetime, sync);
  on(select, 'invalid', lifetime, () => {
    hasFailed = true;
    sync();
  });
  // Only after these events does the browser put values back, and it tells nobody.
  const restore = (): void => {
    hasFailed = false;
    setTimeout(sync);
  };
  on(rootOf(select), 'reset', lifetime, restore);
  on(window, 'pageshow', lifetime, restore);

  const observer = new MutationObserver(sync);
  onAbort(lifetime, () => {
    observer.disconnect();
    setMessage(trigger, '');
    setAttributes(select, { tabindex: null, 'aria-hidden': null, 'data-oriel-replaced': null });
    trigger.remove();
  });
  update();
  takeFocus();
  observer.observe(select, { subtree: true, childList: true, attributes: true, characterData: true });

  return Object.setPrototypeOf({ show, toggle, sync }, popup) as SelectApi;
};
