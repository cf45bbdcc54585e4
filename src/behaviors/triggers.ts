import type { Delegate } from '../core/plugin.js';

export const DISABLED = ':disabled,[aria-disabled=true]';

/** As much of a plugin as its triggers need. */
export interface Triggered<Api> {
  name: string;
  getOrCreateInstance(element: Element | null | undefined): Api | null;
}

/** Handles clicks on triggers, in place of following their link or submitting their form. */
export const onTrigger = (delegate: Delegate, selector: string, handler: (trigger: HTMLElement) => void): void => {
  delegate('click', selector, (trigger, event) => {
    if (event.defaultPrevented) return;
    // A button whose author wrote a type keeps it, so `type="reset"` can both reset and dismiss.
    if (trigger.matches(':not([type]),[popovertarget]')) event.preventDefault();
    if (!trigger.matches(DISABLED)) handler(trigger);
  });
};
