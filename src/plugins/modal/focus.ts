import { FIELDS, focusFirst, tabStops } from '../../behaviors/focus.js';
import { addAttributes } from '../../core/dom.js';
import type { EventOf } from '../../core/events.js';
import { partsOf, SCROLLER, TITLE } from './parts.js';

export const focusInitial = (dialog: HTMLElement, preferred: HTMLElement[]): void => {
  const body = partsOf(dialog, SCROLLER)[0] ?? dialog;
  const titles = partsOf(dialog, TITLE);
  // The browser's own first focus may have scrolled past the start.
  dialog.scrollTop = body.scrollTop = 0;
  const fold = Math.min(body.getBoundingClientRect().bottom, innerHeight);
  const fields = partsOf(dialog, FIELDS).filter((field) => field.getBoundingClientRect().bottom <= fold);

  if (body.scrollHeight > body.clientHeight) addAttributes(body, { tabindex: 0 });
  for (const title of titles) addAttributes(title, { tabindex: -1 });
  focusFirst([...preferred, ...partsOf(dialog, '[autofocus]'), ...fields, ...titles, ...tabStops(dialog)]);
};

/** Lets the browser move the focus, and catches it on a passing guard when it would leave the dialog. */
export const wrapTab = (dialog: HTMLElement, event: EventOf<'keydown'>): void => {
  const stops = tabStops(dialog);
  const guard = document.createElement('i');
  addAttributes(guard, { tabindex: 0 });
  dialog.append(guard);
  if (event.shiftKey) {
    stops.reverse();
    // Backwards from the dialog itself, the way out passes no guard: start from the end instead.
    if (event.target === dialog) guard.focus();
    else dialog.prepend(guard);
  }
  guard.onfocus = () => focusFirst([...stops, event.target]);
  setTimeout(() => guard.remove());
};
