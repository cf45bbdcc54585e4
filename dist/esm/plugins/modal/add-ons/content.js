import { matches, native, setAttributes } from "../../../core/dom.js";
import { onPageRestored } from "../../../core/events.js";
import { flag, readOptions } from "../../../core/options.js";
import { partsOf } from "../parts.js";
import { modalOf, neededBy } from "./define.js";
const contentSchema = { open: flag(false), removeOnClose: flag(false) };
const END = "x-rendered";
const opened = /* @__PURE__ */ new WeakSet();
function optionsOf(dialog) {
  return readOptions("modal", contentSchema, dialog);
}
function templatesOf(dialog) {
  return partsOf(dialog, ":is(.Modal,.ModalBody)>template");
}
function markOpened(dialog) {
  opened.add(dialog);
  setAttributes(dialog, { "data-x-opened": true });
}
function dropRendering(template) {
  const nodes = [];
  for (let node = template.nextSibling; node; node = native(node).nextSibling) {
    nodes.push(node);
    if (node instanceof Comment && node.data === END) return nodes.forEach((rendered) => native(rendered).remove());
  }
}
function connectDialog(dialog) {
  const { open, removeOnClose } = optionsOf(dialog);
  if (matches(dialog, "[data-x-opened]")) {
    if (removeOnClose && !opened.has(dialog)) dialog.remove();
  } else if (open) {
    markOpened(dialog);
    modalOf(dialog)?.show();
  }
}
function clearAway(dialog) {
  queueMicrotask(() => {
    if (matches(dialog, "[open]")) return;
    templatesOf(dialog).forEach(dropRendering);
    if (optionsOf(dialog).removeOnClose) dialog.remove();
  });
}
const ModalContent = {
  name: "modalContent",
  options: contentSchema,
  ...neededBy(".Modal template,.Modal[data-x-open],.Modal[data-x-remove-on-close]"),
  attributeFilter: ["data-x-open", "data-x-opened"],
  connect: { "dialog.Modal": connectDialog },
  listen(delegate) {
    delegate("show.modal", "dialog", markOpened);
    delegate("hidden.modal", "dialog", clearAway);
    delegate("open.modal", "dialog", (dialog, { detail }) => {
      templatesOf(dialog).forEach(dropRendering);
      for (const template of templatesOf(dialog)) template.after(template.content.cloneNode(true), new Comment(END));
      onPageRestored(detail.signal, () => {
        const isKept = matches(dialog, "[data-x-open],[data-x-remove-on-close],[data-x-history],:has(template)");
        if (!isKept) modalOf(dialog)?.hide();
      });
    });
  }
};
export {
  ModalContent
};
//# sourceMappingURL=content.js.map
