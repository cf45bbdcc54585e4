import { REFUSED } from '../../behaviors/fields/errors.js';
import { entryOf, FIELDS, focusAnyway, focusedNear, focusFirst } from '../../behaviors/focus/focus.js';
import { closest, contains, matches, query, queryAll, rootOf } from '../../core/dom.js';
import { CLOSED_MODAL, reveal } from './reveal.js';

/** What the person did last, anywhere on the page. */
export type Activity = 'nothing' | 'editing' | 'sending';

/** Focuses a control, the first one in a group, or a message. */
export function goTo(target: HTMLElement): void {
  const control = matches(target, FIELDS) ? target : queryAll(target, `:is(${FIELDS}):not([type=hidden])`)[0];
  reveal(control ?? target);
  if (!control) return focusAnyway(target);
  focusFirst([entryOf(control)], { preventScroll: true });
  // The label and the error should show too.
  control.scrollIntoView({ block: 'center' });
}

/** Not where its author keeps it closed, nor over another modal or a refused form that shows already. */
function mayOpen(modal: HTMLElement): boolean {
  const rivals = `:modal,[${REFUSED}]:not(${CLOSED_MODAL} *)`;
  return !matches(modal, '[data-x-open=false i],[data-x-open="0"]') && !query(rootOf(modal), rivals);
}

export function mayTakeFocus(form: HTMLElement, activity: Activity): boolean {
  const modal = closest(form, CLOSED_MODAL);
  if (modal && !mayOpen(modal)) return false;
  const focused = focusedNear(form);
  if (contains(form, focused) && activity !== 'nothing') return activity === 'sending';
  // Of several refused forms, the first keeps it.
  if (activity !== 'editing' && !contains(form, focused) && matches(focused, `[${REFUSED}] *`)) return false;
  if (!matches(focused, ':read-write')) return true;
  const { value, defaultValue } = focused as HTMLInputElement;
  return activity === 'nothing' && matches(focused, '[autofocus]') && value === defaultValue;
}
