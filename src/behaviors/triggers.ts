import type { Delegate } from '../core/plugin.js';

/** Handles clicks on triggers, in place of following their link or submitting their form. */
export const onTrigger = (delegate: Delegate, selector: string, handler: (trigger: HTMLElement) => void): void => {
  delegate('click', selector, (trigger, event) => {
    if (event.defaultPrevented) return;
    // A button whose author wrote a type keeps it, so `type="reset"` can both reset and dismiss.
    if (!trigger.matches('[type]:not([popovertarget])')) event.preventDefault();
    if (!trigger.matches(':disabled,[aria-disabled=true]')) handler(trigger);
  });
};
