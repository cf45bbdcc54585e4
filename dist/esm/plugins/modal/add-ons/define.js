import { on } from "../../../core/events.js";
import { readOptions } from "../../../core/options.js";
import { Modal } from "../modal.js";
import { TRIGGERS } from "../parts.js";
function modalOf(dialog) {
  return Modal.getOrCreateInstance(dialog);
}
function neededBy(markup) {
  return { markup: `${markup},.Modal[data-x-config],[name=oriel-config][content*=modal]`, clicks: TRIGGERS };
}
function defineAddOn(name, markup, options, extend) {
  return {
    name,
    options,
    ...neededBy(markup),
    listen(_delegate, root) {
      on(
        root,
        "open.modal",
        void 0,
        ({ target, detail }) => extend(target, () => readOptions("modal", options, target), detail)
      );
    }
  };
}
export {
  defineAddOn,
  modalOf,
  neededBy
};
//# sourceMappingURL=define.js.map
