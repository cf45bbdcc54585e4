import type { Plugin } from '../../core/plugin.js';
import { Confirm } from './confirm.js';
import { Modal } from './modal.js';
import { ModalContent } from './modal-content.js';
import { ModalDrag } from './modal-drag.js';
import { ModalFocus } from './modal-focus.js';
import { ModalForm } from './modal-form.js';
import { ModalGuard } from './modal-guard.js';
import { ModalHistory } from './modal-history.js';

/** Modal with all its add-ons. In a shadow root, Confirm hears clicks first only by standing first. */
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
