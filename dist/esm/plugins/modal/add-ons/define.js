import { on } from "../../../core/events.js";
import { readOptions } from "../../../core/options.js";
import { Modal } from "../modal.js";
const modalOf = (dialog) => Modal.getOrCreateInstance(dialog);
const defineAddOn = (name, options, extend) => ({
  name,
  options,
  listen(_delegate, root) {
    on(
      root,
      "open.modal",
      void 0,
      ({ target, detail }) => extend(target, () => readOptions("modal", options, target), detail.signal, detail.focus)
    );
  }
});
export {
  defineAddOn,
  modalOf
};
//# sourceMappingURL=define.js.map
