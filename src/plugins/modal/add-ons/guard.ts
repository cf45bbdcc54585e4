import { on } from '../../../core/events.js';
import { type Options, text } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { isOwn, partsOf } from '../parts.js';
import { confirm } from './confirm-dialog.js';
import { defineAddOn, modalOf } from './define.js';

const schema = { confirmClose: text(), confirmLabel: text('Discard'), cancelLabel: text('Keep editing') };

declare module '../options.js' {
  interface ModalOptions extends Options<typeof schema> {}
}

/** Asks before an edited form is thrown away. */
export const ModalGuard: Plugin = defineAddOn('modalGuard', schema, (dialog, options, signal) => {
  let isEdited: boolean;
  let isAsking: boolean;
  on(dialog, 'input', signal, (event) => (isEdited ||= isOwn(dialog, event.target)), true);
  on(dialog, 'reset', signal, (event) => {
    // A button that both dismisses and resets has to wait for the answer.
    if (isAsking) event.preventDefault();
    else if (isOwn(dialog, event.target)) isEdited = false;
  });

  on(dialog, 'hide.modal', signal, async (event) => {
    const { reason, returnValue } = event.detail;
    const title = options().confirmClose;
    if (!title || !isEdited || event.defaultPrevented || !isOwn(dialog, event.target) || /submit|api/.test(reason))
      return;
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    const isConfirmed = await confirm({ ...options(), title, danger: true });
    isAsking = false;
    if (!isConfirmed || signal.aborted) return;

    isEdited = false;
    modalOf(dialog)?.hide(reason, returnValue);
    // The page's own listeners may still have kept it open.
    isEdited = !signal.aborted;
    // A field named "reset" hides the form's method.
    if (!isEdited) for (const form of partsOf(dialog, 'form')) HTMLFormElement.prototype.reset.call(form);
  });
});
