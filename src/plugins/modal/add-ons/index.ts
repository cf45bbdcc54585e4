import type { Plugin } from '../../../core/plugin.js';
import { Confirm } from '../../confirm/index.js';
import { ModalForm } from '../form.js';
import { Modal } from '../modal.js';
import { ModalContent } from './content.js';
import { ModalDrag } from './drag.js';
import { ModalFocus } from './focus.js';
import { ModalGuard } from './guard.js';
import { ModalHistory } from './history.js';

export { confirm, type ConfirmOptions } from '../../confirm/index.js';
export { Confirm, ModalContent, ModalDrag, ModalFocus, ModalGuard, ModalHistory };

/** Modal with all its add-ons. */
export const modalPlugins: Plugin[] = [
  Confirm,
  Modal,
  ModalContent,
  ModalDrag,
  ModalFocus,
  ModalForm,
  ModalGuard,
  ModalHistory,
];
