import { followSaves, type Work, workIn } from '../../../behaviors/fields/unsaved.js';
import { native, rootOf } from '../../../core/dom.js';
import { CAPTURE, on } from '../../../core/events.js';
import { watch } from '../../../core/observe.js';
import { type Options, text, words } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { confirm } from '../../confirm/index.js';
import { partsOf } from '../parts.js';
import type { ModalOpenDetail } from '../types.js';
import { defineAddOn, modalOf } from './define.js';

const guardSchema = { confirmClose: text(), confirmLabel: words('Discard'), cancelLabel: words('Keep editing') };

declare module '../options.js' {
  interface ModalOptions extends Options<typeof guardSchema> {}
}

function workOf(dialog: HTMLElement): Work[] {
  return [dialog, ...partsOf(dialog, 'form')].map(workIn);
}

/** Each opening starts afresh, also for forms that arrive later. */
function followWork(dialog: HTMLElement, { signal, isLate }: ModalOpenDetail): void {
  followSaves(rootOf(dialog));
  for (const work of workOf(dialog)) {
    if (isLate === true) work.catchUp();
    else work.restart();
  }
  watch(dialog, signal, () => workOf(dialog));
}

function guard(dialog: HTMLElement, options: () => Options<typeof guardSchema>, opening: ModalOpenDetail): void {
  const { signal } = opening;
  if (options().confirmClose === '') return;
  followWork(dialog, opening);
  let isAsking = false;
  let isDiscarding = false;

  // A button that both dismisses and resets has to wait for the answer.
  on(dialog, 'reset', signal, (event) => isAsking && event.preventDefault(), CAPTURE);

  on(dialog, 'hide.modal', signal, async (event) => {
    const { reason, returnValue } = event.detail;
    const title = options().confirmClose;
    const isDismissal = event.target === dialog && !event.defaultPrevented && reason !== 'submit' && reason !== 'api';
    if (title === '' || !isDismissal || isDiscarding || !workOf(dialog).some((work) => work.isUnsaved())) return;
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
