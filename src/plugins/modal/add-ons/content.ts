import { focusFirst } from '../../../behaviors/focus/focus.js';
import { matches, native, setAttributes } from '../../../core/dom.js';
import { on, onPageRestored } from '../../../core/events.js';
import { flag, type Options, readOptions } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { introduce, isLibrarysTemplate } from '../../../hosts/directives.js';
import { partsOf } from '../parts.js';
import { modalOf, neededBy } from './define.js';

const contentSchema = { open: flag(false), removeOnClose: flag(false) };

declare module '../options.js' {
  interface ModalOptions extends Omit<Options<typeof contentSchema>, 'open'> {}
}

/** The text of the comment that ends a template's rendering. Unlike a list of nodes, it survives a page cache. */
const END = 'x-rendered';

/** The dialogs that have opened during this visit. */
const opened = new WeakSet<Element>();

function optionsOf(dialog: Element): Options<typeof contentSchema> {
  return readOptions('modal', contentSchema, dialog);
}

function templatesOf(dialog: HTMLElement): HTMLTemplateElement[] {
  return partsOf<HTMLTemplateElement>(dialog, ':is(.Modal,.ModalBody)>template').filter(
    (one) => !isLibrarysTemplate(one),
  );
}

/** The mark keeps a modal from opening twice, also as a copy from a page cache, until the server sends it anew. */
function markOpened(dialog: HTMLElement): void {
  opened.add(dialog);
  setAttributes(dialog, { 'data-x-opened': true });
}

function render(template: HTMLTemplateElement): void {
  const copy = template.content.cloneNode(true) as DocumentFragment;
  const elements = Array.from(copy.children);
  template.after(copy, new Comment(END));
  elements.forEach(introduce);
}

/** A morph takes `open` away with Oriel's marks, although the server still prints the modal as open. */
function stayThroughMorphs(dialog: HTMLElement, signal: AbortSignal): void {
  let focused: HTMLElement | undefined;
  on(dialog, 'focusin', signal, ({ target }) => (focused = target));
  on(dialog, 'hide.modal', signal, (event) => {
    if (event.target !== dialog || matches(dialog, '[data-oriel-shown]') || !optionsOf(dialog).open) return;
    event.preventDefault();
    const before = focused;
    // Opening again moves the focus. It goes back at once, so that a server's new error can still take it.
    const reopening = new AbortController();
    on(dialog, 'focusin', reopening.signal, () => {
      reopening.abort();
      focusFirst([before], { preventScroll: true });
    });
    queueMicrotask(() => reopening.abort());
  });
}

function dropRendering(template: HTMLTemplateElement): void {
  const nodes: ChildNode[] = [];
  for (let node = template.nextSibling; node; node = native(node).nextSibling) {
    nodes.push(node);
    if (node instanceof Comment && node.data === END) return nodes.forEach((rendered) => native(rendered).remove());
  }
}

function connectDialog(dialog: HTMLDialogElement): void {
  const { open, removeOnClose } = optionsOf(dialog);
  if (matches(dialog, '[data-x-opened]')) {
    if (removeOnClose && !opened.has(dialog)) dialog.remove();
  } else if (open) {
    markOpened(dialog);
    modalOf(dialog)?.show();
  }
}

/** After the page's own listeners, and not when the modal is opening again. */
function clearAway(dialog: HTMLElement): void {
  queueMicrotask(() => {
    if (matches(dialog, '[open]')) return;
    templatesOf(dialog).forEach(dropRendering);
    if (optionsOf(dialog).removeOnClose) dialog.remove();
  });
}

/** Modals and content that come and go: `open`, `remove-on-close` and `<template>`. */
export const ModalContent: Plugin = {
  name: 'modalContent',
  options: contentSchema,
  ...neededBy('.Modal template,.Modal[data-x-open],.Modal[data-x-remove-on-close]'),
  attributeFilter: ['data-x-open', 'data-x-opened'],
  connect: { 'dialog.Modal': connectDialog },
  listen(delegate) {
    delegate('show.modal', 'dialog', markOpened);
    delegate('hidden.modal', 'dialog', clearAway);
    delegate('open.modal', 'dialog', (dialog, { detail }) => {
      templatesOf(dialog).forEach(dropRendering);
      templatesOf(dialog).forEach(render);
      stayThroughMorphs(dialog, detail.signal);

      // Back from another page shows this one as a page cache would: closed, unless that loses something.
      onPageRestored(detail.signal, () => {
        const isKept = matches(dialog, '[data-x-open],[data-x-remove-on-close],[data-x-history],:has(template)');
        if (!isKept) modalOf(dialog)?.hide();
      });
    });
  },
};
