import { on } from '../../../core/events.js';
import { type Options, readOptions, type Schema } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { Modal } from '../modal.js';
import { TRIGGERS } from '../parts.js';
import type { ModalApi, ModalOpenDetail } from '../types.js';

export function modalOf(dialog: Element | null | undefined): ModalApi | null {
  return Modal.getOrCreateInstance(dialog);
}

/** Tells the lazy loader when to fetch an add-on: for its own markup, and for JSON that may turn it on. */
export function neededBy(markup: string): Pick<Plugin, 'markup' | 'clicks'> {
  return { markup: `${markup},.Modal[data-x-config],[name=oriel-config][content*=modal]`, clicks: TRIGGERS };
}

/** A plugin that runs `extend` whenever a modal opens. */
export function defineAddOn<S extends Schema>(
  name: string,
  markup: string,
  options: S,
  extend: (dialog: HTMLElement, options: () => Options<S>, opening: ModalOpenDetail) => void,
): Plugin {
  return {
    name,
    options,
    ...neededBy(markup),
    listen(_delegate, root) {
      // After the capturing phase, in which ModalContent renders templates.
      on(root, 'open.modal', undefined, ({ target, detail }) =>
        extend(target, () => readOptions('modal', options, target), detail),
      );
    },
  };
}
