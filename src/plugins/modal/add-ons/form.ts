import { isTaken } from '../../../behaviors/keys.js';
import { DISABLED } from '../../../behaviors/triggers.js';
import { emit, type EventOf, on } from '../../../core/events.js';
import type { Plugin } from '../../../core/plugin.js';
import { find, referenceOf } from '../../../core/target.js';
import { isOwn, partsOf } from '../parts.js';
import { modalOf } from './define.js';

/** Enter outside a form, saves that take a while, and command buttons. */
export const ModalForm: Plugin = {
  name: 'modalForm',
  listen(delegate, root) {
    for (const name of ['click', 'submit', 'hide.modal'] as const) {
      delegate(name, '.Modal[aria-busy=true i]', (dialog, event) => {
        const isAllowed =
          name === 'click'
            ? !event.target.closest('[data-x-primary]')
            : (event as EventOf<'hide.modal'>).detail?.reason === 'api';
        if (isAllowed || !isOwn(dialog, event.target)) return;
        event.stopImmediatePropagation();
        event.preventDefault();
      });
    }

    // While bubbling, so that a field's own use of Enter comes first.
    on(root, 'keydown', undefined, (event) => {
      if (event.key !== 'Enter' || isTaken(event)) return;
      const field = event.target as HTMLInputElement;
      const dialog = field.matches('input:read-write') && !field.form && field.closest('dialog');
      const primary = dialog && partsOf(dialog, '[data-x-primary]')[0];
      if (!primary) return;
      // The same key press would go on to activate the opener.
      event.preventDefault();
      if (!event.repeat && !primary.matches(DISABLED)) primary.click();
    });

    // In the browser's place: not every engine has commands, and none tells which button closed the dialog.
    delegate('click', '[command=close],[command=request-close],[command=show-modal]', (trigger, event) => {
      const dialog = find(trigger, referenceOf(trigger));
      if (event.defaultPrevented || !dialog?.matches('.Modal')) return;
      event.preventDefault();
      if (trigger.matches('[command=show-modal]')) modalOf(dialog)?.show(trigger);
      else if (trigger.matches('[command=close]') || emit(dialog, 'cancel', {}, true)) {
        modalOf(dialog)?.hide('dismiss', (trigger as HTMLButtonElement).value);
      }
    });
  },
};
