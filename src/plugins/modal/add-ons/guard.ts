import { matches, native } from '../../../core/dom.js';
import { CAPTURE, type EventOf, on } from '../../../core/events.js';
import { type Options, text, words } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { ERRORS, isOwn, partsOf } from '../parts.js';
import type { ModalOpenDetail } from '../types.js';
import { confirm } from '../../confirm/dialog.js';
import { defineAddOn, modalOf } from './define.js';

const guardSchema = { confirmClose: text(), confirmLabel: words('Discard'), cancelLabel: words('Keep editing') };

declare module '../options.js' {
  interface ModalOptions extends Options<typeof guardSchema> {}
}

/** A form that the server sent back holds edits that were never saved. */
const REFUSED = `${ERRORS},.Field__error:not(:empty),[data-oriel-refused]`;

function guard(dialog: HTMLElement, options: () => Options<typeof guardSchema>, { signal }: ModalOpenDetail): void {
  let isEdited = false;
  let isAsking = false;
  let isDiscarding = false;

  const noteEdit = ({ target }: EventOf<'input'>): void => {
    if (isOwn(dialog, target) && !matches(target, '.MenuSearch')) isEdited = true;
  };
  on(dialog, 'input', signal, noteEdit, CAPTURE);
  on(dialog, 'reset', signal, (event) => {
    // A button that both dismisses and resets has to wait for the answer.
    if (isAsking) event.preventDefault();
    else if (isOwn(dialog, event.target)) isEdited = false;
  });

  on(dialog, 'hide.modal', signal, async (event) => {
    const { reason, returnValue } = event.detail;
    const title = options().confirmClose;
    const isDismissal = event.target === dialog && !event.defaultPrevented && reason !== 'submit' && reason !== 'api';
    const hasUnsavedWork = isEdited || partsOf(dialog, REFUSED).length > 0;
    if (title === '' || !isDismissal || !hasUnsavedWork || isDiscarding) return;
    event.preventDefault();
    if (isAsking) return;

    isAsking = true;
    const isConfirmed = await confirm({ ...options(), title, danger: true });
    isAsking = false;
    if (!isConfirmed) return;

    isDiscarding = true;
    modalOf(dialog)?.hide(reason, returnValue);
    isDiscarding = false;
    // The page's own listeners may still have kept it open.
    if (signal.aborted) partsOf<HTMLFormElement>(dialog, 'form').forEach((form) => native(form).reset());
  });
}

/** Asks before an edited form is thrown away. */
export const ModalGuard: Plugin = defineAddOn('modalGuard', '.Modal[data-x-confirm-close]', guardSchema, guard);
