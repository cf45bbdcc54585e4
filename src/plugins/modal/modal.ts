import { onTrigger, valueOf } from '../../behaviors/actions/triggers.js';
import { defineInstances, type Instances } from '../../core/instances.js';
import type { Plugin } from '../../core/plugin.js';
import { targetOf } from '../../core/target.js';
import { markOpener, OPENERS } from './aria.js';
import { createModal } from './instance.js';
import { type ModalOptions, schema } from './options.js';
import { TRIGGERS } from './parts.js';
import type { ModalApi } from './types.js';

const modals = defineInstances('modal', 'dialog', schema, createModal);

export const Modal: Plugin & Instances<typeof schema, ModalApi, ModalOptions> = {
  ...modals,
  markup: `${TRIGGERS},.Modal`,
  clicks: TRIGGERS,
  attributeFilter: ['open', 'aria-expanded'],
  connect: {
    'dialog.Modal'(dialog: HTMLDialogElement) {
      // A closed modal needs no instance.
      const modal = dialog.open ? modals.getOrCreateInstance(dialog) : modals.getInstance(dialog);
      modal?.sync();
    },
    [OPENERS.join()]: markOpener,
  },
  listen(delegate) {
    onTrigger(delegate, '[data-x-toggle=modal]', (trigger) =>
      modals.getOrCreateInstance(targetOf('modal', trigger))?.toggle(trigger),
    );
    onTrigger(delegate, '[data-x-dismiss=modal]', (trigger) =>
      modals.getOrCreateInstance(targetOf('modal', trigger, 'dialog'))?.hide('dismiss', valueOf(trigger)),
    );
  },
};
