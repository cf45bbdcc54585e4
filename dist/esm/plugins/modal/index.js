import { modalPlugins } from "./all.js";
import { Confirm } from "./confirm.js";
import { confirm } from "./confirm-dialog.js";
import { Modal } from "./modal.js";
import { ModalContent } from "./modal-content.js";
import { ModalDrag } from "./modal-drag.js";
import { ModalFocus } from "./modal-focus.js";
import { ModalForm } from "./modal-form.js";
import { ModalGuard } from "./modal-guard.js";
import { ModalHistory } from "./modal-history.js";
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
