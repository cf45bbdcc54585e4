import { onTrigger } from '../../behaviors/triggers.js';
import { defineInstances, type Instances } from '../../core/instances.js';
import type { Plugin } from '../../core/plugin.js';
import { targetOf } from '../../core/target.js';
import { TRIGGERS, wireTrigger } from './aria.js';
import { createModal } from './instance.js';
import { type ModalOptions, schema } from './options.js';
import type { ModalApi } from './types.js';

const modals = defineInstances('modal', 'dialog', schema, createModal);

export const Modal: Plugin & Instances<typeof schema, ModalApi, ModalOptions> = {
  ...modals,
  attributeFilter: ['open', 'aria-expanded'],
  connect: {
    '.Modal'(dialog: HTMLDialogElement) {
      (dialog.open ? modals.getOrCreateInstance(dialog) : modals.getInstance(dialog))?.sync();
    },
    [TRIGGERS]: wireTrigger,
  },
  listen(delegate) {
    onTrigger(delegate, '[data-x-toggle=modal]', (trigger) =>
      modals.getOrCreateInstance(targetOf('modal', trigger))?.toggle(trigger),
    );
    onTrigger(delegate, '[data-x-dismiss=modal]', (trigger) =>
      modals
        .getOrCreateInstance(targetOf('modal', trigger, 'dialog'))
        ?.hide('dismiss', (trigger as HTMLButtonElement).value),
    );
  },
};
