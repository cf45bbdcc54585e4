// Opens what stands between a person and an error. It goes by the DOM, which every plugin follows.
import { REFUSED } from '../../behaviors/fields/errors.js';
import {
  addAttributes,
  attributeOf,
  closest,
  contains,
  matches,
  native,
  parentOf,
  queryAll,
  rootOf,
  setAttributes,
} from '../../core/dom.js';
import { idsIn } from '../../core/ids.js';
import { byId } from '../../core/target.js';

export const CLOSED_MODAL = 'dialog.Modal:not([open])';

const PANES = '.TabsPane,[role=tabpanel]';
const TAB_MARK = 'data-oriel-errors';

/** The matches that hold `element`, outermost first. */
function around(element: HTMLElement, selector: string): HTMLElement[] {
  const box = closest(parentOf(element), selector);
  return box ? [...around(box, selector), box] : [];
}

export function openDetails(element: HTMLElement): void {
  for (const details of around(element, 'details')) addAttributes(details, { open: '' });
}

/** A repeater shows a removed row again by itself, as it must also take the removal back. */
function unhide(element: HTMLElement): void {
  for (const box of around(element, `[hidden]:not(${PANES},.RepeaterRow)`)) setAttributes(box, { hidden: null });
  for (const box of around(element, `:is([style],.d-none):not(${PANES},.RepeaterRow,dialog,[popover])`)) {
    const { style, classList } = native(box);
    if (style.display === 'none') style.removeProperty('display');
    if (getComputedStyle(box).display === 'none') classList.remove('d-none');
  }
}

/** Opens all that can be open at once. A hidden box with a message but no invalid field may be waiting for a script. */
export function unfold(controls: HTMLElement[], messages: HTMLElement[]): void {
  // Of details that share a name, the last to open stays so.
  [...controls, ...messages].reverse().forEach(openDetails);
  controls.forEach(unhide);
}

export function selectTabs(element: HTMLElement): void {
  for (const pane of around(element, `:is(${PANES})[hidden]`)) {
    native(pane).dispatchEvent(new Event('beforematch', { bubbles: true }));
  }
}

/** Only one pane shows at a time, so the tabs tell which others hold errors. */
export function markTabs(form: HTMLElement, errors: HTMLElement[], message: string): void {
  const panes = new Set(errors.flatMap((error) => around(error, PANES)));
  for (const tab of queryAll(rootOf(form), '[role=tab][aria-controls]')) {
    const pane = byId(tab, idsIn(tab, 'aria-controls')[0] ?? '');
    if (pane && panes.has(pane)) {
      addAttributes(tab, { [TAB_MARK]: true, 'aria-description': message });
    } else if (matches(tab, `[${TAB_MARK}]`) && isDoneWith(form, pane)) {
      setAttributes(tab, { [TAB_MARK]: null });
      if (attributeOf(tab, 'aria-description') === message) setAttributes(tab, { 'aria-description': null });
    }
  }
}

/** A pane outside this form may hold another that is still refused. */
function isDoneWith(form: HTMLElement, pane: HTMLElement | null): boolean {
  return !pane || contains(form, pane) || !matches(pane, `:has([${REFUSED}]),[${REFUSED}] *`);
}

/** Opens everything around one element. */
export function reveal(element: HTMLElement): void {
  selectTabs(element);
  openDetails(element);
  unhide(element);
  for (const overlay of around(element, `${CLOSED_MODAL},[popover]:not(:popover-open)`)) {
    if (overlay instanceof HTMLDialogElement) overlay.showModal();
    else native(overlay).showPopover();
  }
}
