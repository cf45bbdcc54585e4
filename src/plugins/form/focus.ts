import { entryOf, FIELDS, focusAnyway, focusedNear, focusFirst } from '../../behaviors/focus/focus.js';
import { contains, matches, native, parentOf, queryAll } from '../../core/dom.js';

/** What the person did last, anywhere on the page. */
export type Activity = 'nothing' | 'editing' | 'sending';

function reveal(element: HTMLElement): void {
  for (let box = parentOf(element); box; box = parentOf(box)) {
    if (box instanceof HTMLDetailsElement) box.open = true;
    if (matches(box, '.TabsPane[hidden],[hidden=until-found]')) {
      native(box).dispatchEvent(new Event('beforematch', { bubbles: true }));
    }
    if (matches(box, '[hidden=until-found]:not(.TabsPane)')) native(box).hidden = false;
  }
}

/** Focuses a control, the first one in a group, or a message. */
export function goTo(target: HTMLElement): void {
  const control = matches(target, FIELDS) ? target : queryAll(target, `:is(${FIELDS}):not([type=hidden])`)[0];
  reveal(control ?? target);
  if (!control) return focusAnyway(target);
  focusFirst([entryOf(control)], { preventScroll: true });
  // The label and the error should show too.
  control.scrollIntoView({ block: 'center' });
}

export function mayTakeFocus(form: HTMLElement, activity: Activity): boolean {
  const focused = focusedNear(form);
  if (contains(form, focused) && activity !== 'nothing') return activity === 'sending';
  // Of several refused forms, the first keeps it.
  if (activity !== 'editing' && !contains(form, focused) && matches(focused, '[data-oriel-refused] *')) return false;
  if (!matches(focused, ':read-write')) return true;
  const { value, defaultValue } = focused as HTMLInputElement;
  return activity === 'nothing' && matches(focused, '[autofocus]') && value === defaultValue;
}
