import { attributeOf, matches, setAttributes } from '../../core/dom.js';
import { ensureId, idsIn } from '../../core/ids.js';
import type { Delegate } from '../../core/plugin.js';

export const DISABLED = ':disabled,[disabled],[aria-disabled=true i]';

export const SUBMITTERS = 'button:not([type=button i],[type=reset i]),[type=submit i],[type=image i]';

/** As much of a plugin as its triggers need. */
export interface Triggered<Api> {
  name: string;
  getOrCreateInstance(element: Element | null | undefined): Api | null;
}

/** Handles clicks on triggers, in place of following their link or submitting their form. */
export function onTrigger(delegate: Delegate, selector: string, handler: (trigger: HTMLElement) => void): void {
  delegate('click', selector, (trigger, event) => {
    if (event.defaultPrevented) return;
    // A button whose author wrote a type keeps it, so `type="reset"` can both reset and dismiss.
    if (matches(trigger, ':not([type]),[popovertarget]')) event.preventDefault();
    if (!matches(trigger, DISABLED)) handler(trigger);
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
