import { createFieldPopup } from '../../behaviors/overlays/field-popup.js';
import { isTaken, isTyping, isUpOrDown } from '../../behaviors/focus/keys.js';
import { createDropdownMenu } from '../../behaviors/lists/dropdown.js';
import { createElement, isConnected, matches, rootOf, setAttributes } from '../../core/dom.js';
import { type EventOf, on, onAbort } from '../../core/events.js';
import { placeAfter } from '../../core/morph.js';
import { watch } from '../../core/observe.js';
import { shared } from '../../core/shared.js';
import { createChooser } from './choice.js';
import { openList, type SelectList } from './list.js';
import { forwardFocus, watchAssignments } from './native.js';
import type { ReadOptions } from './options.js';
import { createTrigger, mirror, ownMessageOf } from './trigger.js';
import type { SelectApi, SelectFrame, SelectParts } from './types.js';

/** Filled by the add-on that draws chips. */
export const addOns = shared<{ frame?: SelectFrame }>('select add-ons', {});

export function createSelect(select: HTMLSelectElement, options: ReadOptions, lifetime: AbortSignal): SelectApi {
  const trigger = createTrigger();
  const menu = createDropdownMenu();
  const message = createElement('span', { class: 'Field__validationText', role: 'alert' });
  const parts: SelectParts = { select, trigger, menu, options, lifetime, chooser: createChooser(select, lifetime) };
  let drawFrame: ReturnType<SelectFrame> | undefined;
  /** The trigger, or the box around it. */
  let face: HTMLElement = trigger;
  let list: SelectList | undefined;
  let hasFailed = false;
  let isUpdateDue = false;

  const popup = createFieldPopup(
    {
      name: 'select',
      popup: menu,
      source: select,
      options,
      lifetime,
      anchor: () => face,
      face: () => face,
      enter: (signal) => (list = openList(parts, popup.hide, signal)),
      goBack: () => list?.back() ?? false,
    },
    insertMenu,
  );

  function place(hasMenu: boolean): void {
    placeAfter(select, face, ...(message.textContent === '' ? [] : [message]), ...(hasMenu ? [menu] : []));
  }

  function update(): void {
    isUpdateDue = false;
    if (lifetime.aborted || !isConnected(select)) return;
    hasFailed &&= select.validationMessage !== '';
    const reason = hasFailed ? (ownMessageOf(select) ?? message) : undefined;
    const text = reason === message ? select.validationMessage : '';
    if (message.textContent !== text) message.textContent = text;

    // Still focusable: labels, scripts and the browser's validation focus it, and the trigger takes over from there.
    setAttributes(select, { tabindex: -1, 'aria-hidden': true, 'data-oriel-replaced': true });
    mirror(select, trigger, options().placeholder, reason);
    drawFrame ??= addOns.frame?.(parts);
    face = drawFrame?.() ?? trigger;
    place(popup.isOpen);
    if (popup.isOpen) list?.update();
  }

  /** For changes that come many at a time, as a script sets each option. */
  function updateSoon(): void {
    if (!isUpdateDue) queueMicrotask(update);
    isUpdateDue = true;
  }

  function insertMenu(): HTMLElement | undefined {
    if (matches(trigger, ':disabled')) return undefined;
    place(true);
    return trigger;
  }

  function onKey(event: EventOf<'keydown'>): void {
    if (!popup.isOpen) {
      const isLetter = isTyping(event) && event.key !== ' ';
      if (event.defaultPrevented || !(isLetter || isUpOrDown(event) || ['Home', 'End'].includes(event.key))) return;
      popup.show();
      // These keys only open the list. Home, End and letters go on to move in it.
      if (isUpOrDown(event)) return event.preventDefault();
    }
    if (popup.isOpen && !isTaken(event) && list?.handleKey(event) === true) event.preventDefault();
  }

  function takeFocus(): void {
    if (matches(select, ':focus')) trigger.focus();
  }

  /** Only after these events does the browser put values back, and it tells nobody. */
  function startAfresh(): void {
    hasFailed = false;
    popup.hide();
    setTimeout(update);
  }

  on(trigger, 'click', lifetime, popup.toggle);
  for (const part of [trigger, menu]) on(part, 'keydown', lifetime, onKey);
  // Only after a moment: leaving the select is what takes the browser's own validation bubble away.
  on(select, 'focus', lifetime, () => setTimeout(takeFocus));
  on(select, 'change', lifetime, updateSoon);
  on(select, 'invalid', lifetime, () => {
    hasFailed = true;
    updateSoon();
  });
  on(rootOf(select), 'reset', lifetime, ({ target }) => {
    if (target === select.form) startAfresh();
  });
  on(window, 'pageshow', lifetime, () => setTimeout(update));
  forwardFocus(select, () => [face, menu], lifetime);
  watchAssignments(select, lifetime, updateSoon);
  onAbort(lifetime, () => {
    setAttributes(select, { tabindex: null, 'aria-hidden': null, 'data-oriel-replaced': null });
    for (const part of [face, message]) part.remove();
  });
  update();
  takeFocus();
  watch(select, lifetime, update);

  return Object.assign(popup, { sync: update });
}
