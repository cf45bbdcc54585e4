import { focusedNear, focusFirst, rememberPlace } from '../../behaviors/focus.js';
import { lockScroll } from '../../behaviors/scroll-lock.js';
import { createToggle } from '../../behaviors/toggle.js';
import { rootOf, setAttributes } from '../../core/dom.js';
import { emit, onAbort } from '../../core/events.js';
import { wireDialog, wireTriggers } from './aria.js';
import { focusInitial } from './focus.js';
import { listenWhileOpen } from './interaction.js';
import type { ReadOptions } from './options.js';
import type { ModalApi, ModalHideDetail, ModalOpenDetail, ModalShowDetail } from './types.js';

export const createModal = (dialog: HTMLDialogElement, options: ReadOptions, lifetime: AbortSignal): ModalApi => {
  const reflect = (): void => {
    if (!isOpen() || !dialog.matches('[open]:modal')) {
      // A modal that lost its `open` attribute keeps the page inert, and close() ignores it without one.
      dialog.open ||= dialog.matches(':modal');
      dialog.close();
      if (isOpen()) dialog.showModal();
    }
    setAttributes(dialog, { 'data-oriel-shown': isOpen() || null });
  };

  const [setOpen, isOpen] = createToggle('modal', dialog, (signal, { trigger }: ModalShowDetail) => {
    const root = rootOf(dialog);
    const focused = focusedNear(root);
    const focus: HTMLElement[] = [];
    const focusNearOpener = rememberPlace(trigger ?? focused ?? dialog);
    onAbort(signal, () => {
      dialog.returnValue = (signal.reason as ModalHideDetail).returnValue;
      reflect();
      wireTriggers(root);
      // After a bare showModal() only the browser knows the opener, and has just focused it.
      const isOutside = (opener: HTMLElement | null): boolean => !opener?.matches('body,dialog:not([open]) *');
      if (!focusFirst([trigger, focused, focusedNear(root)].filter(isOutside))) focusNearOpener();
    });
    reflect();
    dialog.returnValue = '';
    listenWhileOpen(dialog, options, hide, signal);
    emit(dialog, 'open.modal', { signal, focus } satisfies ModalOpenDetail);
    wireDialog(dialog);
    wireTriggers(root);
    focusInitial(dialog, focus);
    lockScroll(signal);
  });

  const show: ModalApi['show'] = (trigger = null) => {
    if (dialog.isConnected && !lifetime.aborted) setOpen(true, { trigger });
    reflect();
  };
  const hide: ModalApi['hide'] = (reason = 'api', returnValue = '') => {
    setOpen(false, { reason, returnValue }, lifetime.aborted);
    reflect();
  };
  onAbort(lifetime, () => hide());

  return {
    show,
    hide,
    toggle: (trigger) => (dialog.open ? hide() : show(trigger)),
    sync() {
      // `data-oriel-shown` on a dialog that this instance never opened marks a copy from a page cache.
      if (dialog.open && (isOpen() || !dialog.matches('[data-oriel-shown]'))) show();
      else hide('api', dialog.returnValue);
      wireDialog(dialog);
    },
  };
};
