import { Modal } from "./modal.js";
export {
  Modal
};
//# sourceMappingURL=index.js.map
