import { Confirm } from "./confirm.js";
import { Modal } from "./modal.js";
import { ModalContent } from "./modal-content.js";
import { ModalDrag } from "./modal-drag.js";
import { ModalFocus } from "./modal-focus.js";
import { ModalForm } from "./modal-form.js";
import { ModalGuard } from "./modal-guard.js";
import { ModalHistory } from "./modal-history.js";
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
  modalPlugins
};
//# sourceMappingURL=all.js.map
