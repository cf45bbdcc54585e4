import { entryOf, FIELDS, focusedNear, focusFirst, rememberPlace, tabStops } from '../../behaviors/focus/focus.js';
import { addAttributes, createElement, matches, native, rootOf } from '../../core/dom.js';
import type { EventOf } from '../../core/events.js';
import { ERRORS, partsOf, SCROLLER, TITLE } from './parts.js';

export function focusInitial(dialog: HTMLElement, preferred: HTMLElement[]): void {
  const body = partsOf(dialog, SCROLLER)[0] ?? dialog;
  const titles = partsOf(dialog, TITLE);
  // The browser's own first focus may have scrolled past the start.
  for (const scroller of [dialog, body]) native(scroller).scrollTop = 0;
  const fold = Math.min(native(body).getBoundingClientRect().bottom, innerHeight);
  const fields = partsOf(dialog, FIELDS).filter((field) => native(field).getBoundingClientRect().bottom <= fold);

  if (native(body).scrollHeight > native(body).clientHeight) addAttributes(body, { tabindex: 0 });
  for (const title of titles) addAttributes(title, { tabindex: -1 });
  focusFirst([
    ...partsOf(dialog, ERRORS).map(entryOf),
    ...preferred,
    ...partsOf(dialog, '[autofocus]'),
    ...fields.map(entryOf),
    ...titles,
    ...tabStops(dialog),
  ]);
}

/** Notes who opens a modal. The result gives the focus back. */
export function rememberOpener(dialog: HTMLElement, trigger: HTMLElement | null): () => void {
  const root = rootOf(dialog);
  const focused = focusedNear(root);
  const focusNearOpener = rememberPlace(trigger ?? focused ?? dialog);
  return () => {
    // After a bare showModal() only the browser knows the opener, and has just focused it.
    const openers = [trigger, focused, focusedNear(root)].filter((one) => !matches(one, 'body,dialog:not([open]) *'));
    if (!focusFirst(openers)) focusNearOpener();
  };
}

/** Lets the browser move the focus, and catches it on a passing guard when it would leave the dialog. */
export function wrapTab(dialog: HTMLElement, event: EventOf<'keydown'>): void {
  const stops = tabStops(dialog);
  const guard = createElement('i', { tabindex: 0 });
  dialog.append(guard);
  if (event.shiftKey) {
    stops.reverse();
    // Backwards from the dialog itself, the way out passes no guard: start from the end instead.
    if (event.target === dialog) guard.focus();
    else dialog.prepend(guard);
  }
  guard.onfocus = () => focusFirst([...stops.map(entryOf), event.target]);
  setTimeout(() => guard.remove());
}
