import type { Plugin } from '../../core/plugin.js';
import { Confirm } from './add-ons/confirm.js';
import { ModalContent } from './add-ons/content.js';
import { ModalDrag } from './add-ons/drag.js';
import { ModalFocus } from './add-ons/focus.js';
import { ModalForm } from './add-ons/form.js';
import { ModalGuard } from './add-ons/guard.js';
import { ModalHistory } from './add-ons/history.js';
import { Modal } from './modal.js';
export { confirm, type ConfirmOptions } from './add-ons/confirm-dialog.js';
export type { ModalOptions } from './options.js';
export type * from './types.js';
export { Confirm, Modal, ModalContent, ModalDrag, ModalFocus, ModalForm, ModalGuard, ModalHistory };
/** Modal with all its add-ons. */
export declare const modalPlugins: Plugin[];
