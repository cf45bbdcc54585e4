import { valueOf } from '../../behaviors/actions/triggers.js';
import { entryOf, focusFirst } from '../../behaviors/focus/focus.js';
import { isTab } from '../../behaviors/focus/keys.js';
import { hasOwnPopover } from '../../behaviors/overlays/layers.js';
import { matches, rootOf } from '../../core/dom.js';
import { CAPTURE, on, unlessPrevented } from '../../core/events.js';
import { settingOf } from '../../core/forms.js';
import { watch } from '../../core/observe.js';
import { wrapTab } from './focus.js';
import type { ReadOptions } from './options.js';
import { ERRORS, isOwn, partsOf, SCROLLER, TITLE } from './parts.js';
import type { ModalApi } from './types.js';

/** The dialog fills the viewport and is its own backdrop. A press must both start and end there, off its scrollbar. */
export function closeOnBackdrop(
  dialog: HTMLElement,
  options: ReadOptions,
  hide: ModalApi['hide'],
  signal: AbortSignal,
): void {
  let isOnBackdrop = false;
  on(dialog, 'pointerdown', signal, (event) => {
    const isOffScrollbar = event.offsetX > 0 && event.offsetX < dialog.clientWidth;
    isOnBackdrop = event.target === dialog && isOffScrollbar && !hasOwnPopover(dialog, event);
  });
  on(dialog, 'pointerup', signal, (event) => (isOnBackdrop &&= event.target === dialog));
  on(dialog, 'click', signal, (event) => {
    // The second half of a double click on the trigger lands here too.
    if (!isOnBackdrop || event.detail !== 1 || matches(dialog, '[closedby]:not([closedby=any i])')) return;
    if (options().closeOnBackdropClick && !options().backdropCloseDisabled) hide('backdrop');
  });
}

export function answerKeys(dialog: HTMLElement, signal: AbortSignal): void {
  on(dialog, 'keydown', signal, (event) => {
    if (event.defaultPrevented || !isOwn(dialog, event.target)) return;
    if (isTab(event)) wrapTab(dialog, event);
    // The title stands outside what scrolls. The browser applies a key to whatever has the focus afterwards.
    const isScrollKey = /^(ArrowUp|ArrowDown|PageUp|PageDown|Home|End| )$/.test(event.key);
    if (isScrollKey && matches(event.target, TITLE)) focusFirst(partsOf(dialog, SCROLLER));
  });
}

/** A form with `method="dialog"` closes the modal. One that the server sends back with errors gets the focus there. */
export function answerSubmits(dialog: HTMLElement, hide: ModalApi['hide'], signal: AbortSignal): void {
  let isAwaitingAnswer = false;
  on(dialog, 'input', signal, () => (isAwaitingAnswer = false));
  watch(dialog, signal, () => {
    if (isAwaitingAnswer && focusFirst(partsOf(dialog, ERRORS).map(entryOf))) isAwaitingAnswer = false;
  });

  const onSubmit = (event: SubmitEvent & { target: HTMLElement }): void => {
    if (!isOwn(dialog, event.target)) return;
    isAwaitingAnswer = true;
    const { submitter, target: form } = event;
    if (settingOf('method', form, submitter).toLowerCase() !== 'dialog') return;
    unlessPrevented(event, () => {
      event.preventDefault();
      hide('submit', valueOf(submitter));
    });
  };
  on(rootOf(dialog), 'submit', signal, onSubmit, CAPTURE);
}
