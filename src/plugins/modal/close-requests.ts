// Escape, a phone's back gesture and requestClose(). All three arrive as `cancel`, in the browser's own order.
import { focusedNear, focusFirst } from '../../behaviors/focus/focus.js';
import { isEscapeForBrowser, pushLayer } from '../../behaviors/overlays/layers.js';
import { closest, matches, rootOf } from '../../core/dom.js';
import { CAPTURE, on, onAbort, unlessPrevented } from '../../core/events.js';
import type { ReadOptions } from './options.js';
import type { ModalApi } from './types.js';

/**
 * Browsers let a page refuse one close request for each thing that the person does, and force the next. So when none
 * is left, Escape is kept from the browser and `cancel` is fired in its place.
 */
function keepEscapeRefusable(dialog: HTMLDialogElement, signal: AbortSignal): void {
  let isRefusable = (navigator as Partial<Navigator>).userActivation?.isActive === true;
  on(document, 'pointerdown', signal, () => (isRefusable = true), CAPTURE);
  on(document, 'keydown', signal, ({ key }) => (isRefusable ||= key !== 'Escape'), CAPTURE);
  on(rootOf(dialog), 'cancel', signal, () => (isRefusable = false), CAPTURE);

  pushLayer(signal, (event) => {
    const isCovered = (closest(event.target, 'dialog') ?? dialog) !== dialog;
    if ((isRefusable && event.isTrusted) || isCovered || isEscapeForBrowser(dialog, event)) return;
    event.preventDefault();
    if (!matches(dialog, '[closedby=none i]')) dialog.dispatchEvent(new Event('cancel', { cancelable: true }));
  });
}

/** `cancel` tells neither that a script asked nor its value, so the method is wrapped. The result reads the value. */
function noteScriptRequests(dialog: HTMLDialogElement, signal: AbortSignal): () => string | undefined {
  let requested: string | undefined;
  if ('requestClose' in HTMLDialogElement.prototype) {
    dialog.requestClose = (value) => {
      requested = value ?? '';
      HTMLDialogElement.prototype.requestClose.call(dialog, value);
      requested = undefined;
    };
    onAbort(signal, () => Reflect.deleteProperty(dialog, 'requestClose'));
  }
  return () => requested;
}

/** Opening anew takes the dialog out of a forced close that is under way. */
function escapeForcedClose(dialog: HTMLDialogElement): void {
  const focused = focusedNear(dialog);
  dialog.close();
  dialog.showModal();
  focusFirst([focused]);
}

export function answerCloseRequests(
  dialog: HTMLDialogElement,
  options: ReadOptions,
  hide: ModalApi['hide'],
  signal: AbortSignal,
): void {
  keepEscapeRefusable(dialog, signal);
  const requestedValue = noteScriptRequests(dialog, signal);

  function answer(event: Event): void {
    if (event.cancelable) event.preventDefault();
    else escapeForcedClose(dialog);
    const value = requestedValue();
    const mayEscape = options().closeOnEscape && !matches(dialog, '[closedby=none i]');
    if (value !== undefined || mayEscape) hide('escape', value);
  }
  // A file input fires `cancel` too, and ModalForm a custom one for a command that it carries out itself.
  const onCancel = (event: Event): void => {
    if (event.target === dialog && !(event instanceof CustomEvent)) unlessPrevented(event, () => answer(event));
  };
  on(rootOf(dialog), 'cancel', signal, onCancel, CAPTURE);
}
