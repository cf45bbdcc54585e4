import { isTab } from '../../behaviors/keys.js';
import { pushLayer } from '../../behaviors/layers.js';
import { rootOf } from '../../core/dom.js';
import { on } from '../../core/events.js';
import { wrapTab } from './focus.js';
import type { ReadOptions } from './options.js';
import { isOwn, partsOf } from './parts.js';
import type { ModalApi } from './types.js';

/** What keys, pointers and forms do to an open modal. */
export const listenWhileOpen = (
  dialog: HTMLDialogElement,
  options: ReadOptions,
  hide: ModalApi['hide'],
  signal: AbortSignal,
): void => {
  const hasPopup = (): unknown => partsOf(dialog, ':popover-open:not([popover=manual])')[0];

  // Escape goes through `cancel`, so that the page's own listeners to that event keep their say.
  pushLayer(
    signal,
    () => dialog.dispatchEvent(new CustomEvent('cancel', { cancelable: true })),
    (event) => (event.target.closest('dialog') ?? dialog) !== dialog || hasPopup(),
  );
  on(dialog, 'cancel', signal, (event) => {
    // A file input's `cancel` bubbles; the dialog's own does not.
    if (event.defaultPrevented || event.bubbles) return;
    event.preventDefault();
    if (options().closeOnEscape && !dialog.matches('[closedby=none]')) hide('escape');
  });

  // The dialog fills the viewport and is its own backdrop. A press must both start and end there, off its scrollbar.
  let isOnBackdrop: boolean;
  on(dialog, 'pointerdown', signal, (event) => {
    isOnBackdrop = event.target === dialog && event.offsetX > 0 && event.offsetX < dialog.clientWidth && !hasPopup();
  });
  on(dialog, 'pointerup', signal, (event) => (isOnBackdrop &&= event.target === dialog));
  on(dialog, 'click', signal, (event) => {
    // The second half of a double click on the trigger lands here too.
    if (!isOnBackdrop || event.detail !== 1 || dialog.matches('[closedby]:not([closedby=any])')) return;
    if (options().closeOnBackdropClick && !options().backdropCloseDisabled) hide('backdrop');
  });

  on(dialog, 'keydown', signal, (event) => {
    if (event.defaultPrevented || !isOwn(dialog, event.target)) return;
    if (isTab(event)) wrapTab(dialog, event);
  });

  // On the root, so that the page's own handlers can prevent the submit first.
  on(rootOf(dialog), 'submit', signal, (event) => {
    if (event.defaultPrevented || !isOwn(dialog, event.target)) return;
    const submitter = event.submitter as HTMLButtonElement | null;
    if ((submitter?.formMethod || event.target.getAttribute('method')) !== 'dialog') return;
    event.preventDefault();
    hide('submit', submitter?.value);
  });
};
