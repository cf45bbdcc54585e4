// A modal's state lives in `state`, and changes in two ways only:
//   show() and hide() change the state, and then make the dialog follow it;
//   sync() hears that someone else changed the dialog, and passes that on to show() or hide().
import { lockScroll } from '../../behaviors/overlays/scroll-lock.js';
import { createToggle } from '../../behaviors/overlays/show-and-hide.js';
import { closest, isConnected, matches, onlyIf, parentOf, rootOf, setAttributes } from '../../core/dom.js';
import { emit, onAbort } from '../../core/events.js';
import { markOpeners, nameDialog } from './aria.js';
import { answerCloseRequests } from './close-requests.js';
import { focusInitial, rememberOpener } from './focus.js';
import { answerKeys, answerSubmits, closeOnBackdrop } from './interaction.js';
import type { ReadOptions } from './options.js';
import type { ModalApi, ModalHideDetail, ModalHideReason, ModalOpenDetail, ModalShowDetail } from './types.js';

/** A closed menu or popover would hide a modal in its markup. The stylesheet keeps one with this mark drawn. */
function markPopupsAround(dialog: HTMLElement, whileOpen: AbortSignal): void {
  for (let popup = closest(dialog, '[popover]'); popup; popup = closest(parentOf(popup), '[popover]')) {
    const holder = popup;
    setAttributes(holder, { 'data-oriel-holds-modal': true });
    onAbort(whileOpen, () =>
      setAttributes(holder, { 'data-oriel-holds-modal': onlyIf(matches(holder, ':has(:modal)')) }),
    );
  }
}

export function createModal(dialog: HTMLDialogElement, options: ReadOptions, lifetime: AbortSignal): ModalApi {
  const state = createToggle('modal', dialog, enter);

  function makeDialogFollow(): void {
    const isAlreadyShown = state.isOpen && matches(dialog, '[open]:modal');
    if (!isAlreadyShown) {
      // A modal that lost its `open` attribute keeps the page inert, and close() ignores it without one.
      if (matches(dialog, ':modal')) dialog.open = true;
      // One that only becomes modal must not fire `close`.
      else if (state.isOpen) dialog.open = false;
      dialog.close();
      if (state.isOpen && isConnected(dialog)) dialog.showModal();
    }
    setAttributes(dialog, { 'data-oriel-shown': onlyIf(state.isOpen) });
  }

  function enter(whileOpen: AbortSignal, { trigger }: ModalShowDetail): void {
    const root = rootOf(dialog);
    const returnFocus = rememberOpener(dialog, trigger);
    onAbort(whileOpen, () => {
      dialog.returnValue = (whileOpen.reason as ModalHideDetail).returnValue;
      makeDialogFollow();
      markOpeners(root);
      returnFocus();
    });
    markPopupsAround(dialog, whileOpen);
    makeDialogFollow();
    dialog.returnValue = '';

    answerCloseRequests(dialog, options, hide, whileOpen);
    closeOnBackdrop(dialog, options, hide, whileOpen);
    answerSubmits(dialog, hide, whileOpen);
    answerKeys(dialog, whileOpen);

    const detail: ModalOpenDetail = { signal: whileOpen, focus: [] };
    emit(dialog, 'open.modal', detail);
    if (whileOpen.aborted) return;
    nameDialog(dialog);
    markOpeners(root);
    focusInitial(dialog, detail.focus);
    lockScroll(whileOpen);
  }

  // After a refusal too: that is what undoes a showModal() or close() which a listener does not allow.
  function show(trigger: HTMLElement | null = null): void {
    if (isConnected(dialog) && !lifetime.aborted) state.open({ trigger });
    makeDialogFollow();
  }

  function hide(reason: ModalHideReason = 'api', returnValue = ''): void {
    if (lifetime.aborted) state.forceClose({ reason, returnValue });
    else state.close({ reason, returnValue });
    makeDialogFollow();
  }

  function sync(): void {
    const isCachedCopy = !state.isOpen && matches(dialog, '[data-oriel-shown]');
    if (dialog.open && !isCachedCopy) show();
    else hide('api', dialog.returnValue);
    nameDialog(dialog);
  }

  onAbort(lifetime, () => hide());
  return { show, hide, sync, toggle: (trigger) => (dialog.open ? hide() : show(trigger)) };
}
