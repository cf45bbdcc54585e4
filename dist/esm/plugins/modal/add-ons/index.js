import { Confirm } from "../../confirm/index.js";
import { ModalForm } from "../form.js";
import { Modal } from "../modal.js";
import { ModalContent } from "./content.js";
import { ModalDrag } from "./drag.js";
import { ModalFocus } from "./focus.js";
import { ModalGuard } from "./guard.js";
import { ModalHistory } from "./history.js";
import { confirm } from "../../confirm/index.js";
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
  ModalContent,
  ModalDrag,
  ModalFocus,
  ModalGuard,
  ModalHistory,
  confirm,
  modalPlugins
};
//# sourceMappingURL=index.js.map
