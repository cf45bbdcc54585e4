import { on } from '../../../core/events.js';
import { type Options, readOptions, type Schema } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { Modal } from '../modal.js';
import type { ModalApi } from '../types.js';

export const modalOf = (dialog: Element | null | undefined): ModalApi | null => Modal.getOrCreateInstance(dialog);

/** A plugin that runs `extend` whenever a modal opens. The other arguments are those of `open.modal`. */
export const defineAddOn = <S extends Schema>(
  name: string,
  options: S,
  extend: (dialog: HTMLElement, options: () => Options<S>, signal: AbortSignal, focus: HTMLElement[]) => void,
): Plugin => ({
  name,
  options,
  listen(_delegate, root) {
    // After the capturing phase, in which ModalContent renders templates.
    on(root, 'open.modal', undefined, ({ target, detail }) =>
      extend(target, () => readOptions('modal', options, target), detail.signal, detail.focus),
    );
  },
});
