import { attributeOf, closest, contains, matches, setAttributes } from '../../core/dom.js';
import { ensureId, idsIn } from '../../core/ids.js';
import type { Delegate } from '../../core/plugin.js';

export const DISABLED = ':disabled,[disabled],[aria-disabled=true i]';

/** As much of a plugin as its triggers need. */
export interface Triggered<Api> {
  name: string;
  getOrCreateInstance(element: Element | null | undefined): Api | null;
}

const CHOICES = '[type=checkbox i],[type=radio i]';

/** What has a use of its own in a row that is a trigger. A plain button there is the row's handle. */
const IN_ROWS =
  'input,select,textarea,label,a[href]:not([href^="#"]),[type=submit i],[data-x-toggle],[data-x-dismiss],[data-x-confirm]';

function isForInnerControl(trigger: HTMLElement, target: HTMLElement): boolean {
  if (matches(trigger, 'label')) return false;
  const control = closest(target, matches(trigger, 'tr') ? IN_ROWS : `${CHOICES},label:has(${CHOICES})`);
  return control !== null && control !== trigger && contains(trigger, control);
}

/** Handles clicks on triggers, in place of following their link or submitting their form. */
export function onTrigger(delegate: Delegate, selector: string, handler: (trigger: HTMLElement) => void): void {
  delegate('click', selector, (trigger, event) => {
    if (event.defaultPrevented || isForInnerControl(trigger, event.target)) return;
    // A button whose author wrote a type keeps it, so `type="reset"` can both reset and dismiss.
    if (matches(trigger, ':not([type]),[popovertarget]')) event.preventDefault();
    // What the first click of two has dismissed leaves its place to a neighbour. A replayed click stands for both.
    const isRepeat = event.isTrusted && event.detail > 1 && matches(trigger, '[data-x-dismiss]');
    if (!matches(trigger, DISABLED) && !isRepeat) handler(trigger);
  });
}

/** Makes `aria-controls` name the target. One that leaves it out was cloned from another row's trigger. */
export function setControls(trigger: Element, target: Element | null): void {
  if (!target) return;
  const id = ensureId(target);
  if (!idsIn(trigger, 'aria-controls').includes(id)) setAttributes(trigger, { 'aria-controls': id });
}

export function valueOf(trigger: Element | null): string {
  return (trigger && attributeOf(trigger, 'value')) ?? '';
}
