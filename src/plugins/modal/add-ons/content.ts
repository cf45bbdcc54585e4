import { setAttributes } from '../../../core/dom.js';
import { on } from '../../../core/events.js';
import { flag, type Options, readOptions } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { partsOf } from '../parts.js';
import { modalOf } from './define.js';

const schema = { open: flag(false), removeOnClose: flag(false) };

declare module '../options.js' {
  interface ModalOptions extends Omit<Options<typeof schema>, 'open'> {}
}

/** The text of the comment that ends a template's rendering. Unlike a list of nodes, it survives a page cache. */
const END = 'x-rendered';

const known = new WeakSet<Element>();

const optionsOf = (dialog: Element): Options<typeof schema> => readOptions('modal', schema, dialog);

const templatesOf = (dialog: HTMLElement): HTMLTemplateElement[] => partsOf(dialog, ':is(.Modal,.ModalBody)>template');

const mark = (dialog: HTMLElement): void => {
  known.add(dialog);
  setAttributes(dialog, { 'data-x-opened': true });
};

const dropRendering = (template: HTMLTemplateElement): void => {
  const nodes = [...(template.parentNode as ParentNode).childNodes];
  const end = nodes.findIndex((node) => node.nodeValue === END);
  for (const node of nodes.slice(nodes.indexOf(template) + 1, end + 1)) node.remove();
};

/** Modals and content that come and go: `open`, `remove-on-close` and `<template>`. */
export const ModalContent: Plugin = {
  name: 'modalContent',
  options: schema,
  attributeFilter: ['data-x-open', 'data-x-opened'],
  connect: {
    '.Modal'(dialog: HTMLDialogElement) {
      const { open, removeOnClose } = optionsOf(dialog);
      // The mark keeps a modal from opening twice, also as a copy from a page cache, until the server sends it anew.
      if (dialog.matches('[data-x-opened]')) {
        if (removeOnClose && !known.has(dialog)) dialog.remove();
      } else if (open) {
        mark(dialog);
        modalOf(dialog)?.show();
      }
    },
  },
  listen(delegate) {
    delegate('show.modal', 'dialog', mark);
    delegate('open.modal', 'dialog', (dialog, { detail }) => {
      templatesOf(dialog).forEach(dropRendering);
      for (const template of templatesOf(dialog)) template.after(template.content.cloneNode(true), new Comment(END));

      // Back from another page shows this one as a page cache would: closed, unless that loses something.
      on(window, 'pageshow', detail.signal, (event) => {
        const isKept = dialog.matches('[data-x-open],[data-x-remove-on-close],[data-x-history],:has(template)');
        if (event.persisted && !isKept) modalOf(dialog)?.hide();
      });
    });
    // After the page's own listeners, and not when the modal is opening again.
    delegate('hidden.modal', 'dialog', (dialog) =>
      queueMicrotask(() => {
        if (dialog.matches('[open]')) return;
        templatesOf(dialog).forEach(dropRendering);
        if (optionsOf(dialog).removeOnClose) dialog.remove();
      }),
    );
  },
};
