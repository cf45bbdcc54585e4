import { flag, type Options } from '../../core/options.js';

export const schema = {
  closeOnBackdropClick: flag(true),
  backdropCloseDisabled: flag(false),
  closeOnEscape: flag(true),
};

export type ReadOptions = () => Options<typeof schema>;

/** The options of Modal. Each add-on merges its own in. */
export interface ModalOptions extends Options<typeof schema> {}
