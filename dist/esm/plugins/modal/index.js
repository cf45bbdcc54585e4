import { Confirm } from "./add-ons/confirm.js";
import { ModalContent } from "./add-ons/content.js";
import { ModalDrag } from "./add-ons/drag.js";
import { ModalFocus } from "./add-ons/focus.js";
import { ModalForm } from "./add-ons/form.js";
import { ModalGuard } from "./add-ons/guard.js";
import { ModalHistory } from "./add-ons/history.js";
import { Modal } from "./modal.js";
import { confirm } from "./add-ons/confirm-dialog.js";
const modalPlugins = [
  Confirm,
  Modal,
  ModalContent,
  ModalDrag,
  ModalFocus,
  ModalForm,
  ModalGuard,
  ModalHistory
];
export {
  Confirm,
  Modal,
  ModalContent,
  ModalDrag,
  ModalFocus,
  ModalForm,
  ModalGuard,
  ModalHistory,
  confirm,
  modalPlugins
};
//# sourceMappingURL=index.js.map
