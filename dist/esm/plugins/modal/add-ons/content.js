import { setAttributes } from "../../../core/dom.js";
import { on } from "../../../core/events.js";
import { flag, readOptions } from "../../../core/options.js";
import { partsOf } from "../parts.js";
import { modalOf } from "./define.js";
const schema = { open: flag(false), removeOnClose: flag(false) };
const END = "x-rendered";
const known = /* @__PURE__ */ new WeakSet();
const optionsOf = (dialog) => readOptions("modal", schema, dialog);
const templatesOf = (dialog) => partsOf(dialog, ":is(.Modal,.ModalBody)>template");
const mark = (dialog) => {
  known.add(dialog);
  setAttributes(dialog, { "data-x-opened": true });
};
const dropRendering = (template) => {
  const nodes = [...template.parentNode.childNodes];
  const end = nodes.findIndex((node) => node.nodeValue === END);
  for (const node of nodes.slice(nodes.indexOf(template) + 1, end + 1)) node.remove();
};
const ModalContent = {
  name: "modalContent",
  options: schema,
  attributeFilter: ["data-x-open", "data-x-opened"],
  connect: {
    ".Modal"(dialog) {
      const { open, removeOnClose } = optionsOf(dialog);
      if (dialog.matches("[data-x-opened]")) {
        if (removeOnClose && !known.has(dialog)) dialog.remove();
      } else if (open) {
        mark(dialog);
        modalOf(dialog)?.show();
      }
    }
  },
  listen(delegate) {
    delegate("show.modal", "dialog", mark);
    delegate("open.modal", "dialog", (dialog, { detail }) => {
      templatesOf(dialog).forEach(dropRendering);
      for (const template of templatesOf(dialog)) template.after(template.content.cloneNode(true), new Comment(END));
      on(window, "pageshow", detail.signal, (event) => {
        const isKept = dialog.matches("[data-x-open],[data-x-remove-on-close],[data-x-history],:has(template)");
        if (event.persisted && !isKept) modalOf(dialog)?.hide();
      });
    });
    delegate(
      "hidden.modal",
      "dialog",
      (dialog) => queueMicrotask(() => {
        if (dialog.matches("[open]")) return;
        templatesOf(dialog).forEach(dropRendering);
        if (optionsOf(dialog).removeOnClose) dialog.remove();
      })
    );
  }
};
export {
  ModalContent
};
//# sourceMappingURL=content.js.map
