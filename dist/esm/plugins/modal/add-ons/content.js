import { focusFirst } from "../../../behaviors/focus/focus.js";
import { matches, native, setAttributes } from "../../../core/dom.js";
import { on, onPageRestored } from "../../../core/events.js";
import { flag, readOptions } from "../../../core/options.js";
import { introduce, isLibrarysTemplate } from "../../../hosts/directives.js";
import { partsOf } from "../parts.js";
import { modalOf, neededBy } from "./define.js";
const contentSchema = { open: flag(false), removeOnClose: flag(false) };
const END = "x-rendered";
const opened = /* @__PURE__ */ new WeakSet();
function optionsOf(dialog) {
  return readOptions("modal", contentSchema, dialog);
}
function templatesOf(dialog) {
  return partsOf(dialog, ":is(.Modal,.ModalBody)>template").filter(
    (one) => !isLibrarysTemplate(one)
  );
}
function markOpened(dialog) {
  opened.add(dialog);
  setAttributes(dialog, { "data-x-opened": true });
}
function render(template) {
  const copy = template.content.cloneNode(true);
  const elements = Array.from(copy.children);
  template.after(copy, new Comment(END));
  elements.forEach(introduce);
}
function stayThroughMorphs(dialog, signal) {
  let focused;
  on(dialog, "focusin", signal, ({ target }) => focused = target);
  on(dialog, "hide.modal", signal, (event) => {
    if (event.target !== dialog || matches(dialog, "[data-oriel-shown]") || !optionsOf(dialog).open) return;
    event.preventDefault();
    const before = focused;
    const reopening = new AbortController();
    on(dialog, "focusin", reopening.signal, () => {
      reopening.abort();
      focusFirst([before], { preventScroll: true });
    });
    queueMicrotask(() => reopening.abort());
  });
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
      templatesOf(dialog).forEach(render);
      stayThroughMorphs(dialog, detail.signal);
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
