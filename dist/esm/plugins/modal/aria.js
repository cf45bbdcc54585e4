import { addAttributes, ensureId, queryAll, setAttributes } from "../../core/dom.js";
import { find, referenceOf } from "../../core/target.js";
const TRIGGERS = "[data-x-toggle=modal],[command=show-modal]";
const partsOf = (dialog, selector) => queryAll(dialog, selector).filter((part) => part.closest("dialog") === dialog);
function wireTrigger(trigger) {
  const dialog = find(trigger, referenceOf(trigger));
  addAttributes(trigger, { "aria-haspopup": "dialog", "aria-controls": dialog && ensureId(dialog) });
  setAttributes(trigger, { "aria-expanded": !!dialog?.matches(":modal") });
}
const wireTriggers = (root) => queryAll(root, TRIGGERS).forEach(wireTrigger);
function wireDialog(dialog) {
  const link = (attribute, selector) => {
    const part = partsOf(dialog, selector)[0];
    if (part && !find(dialog, dialog.getAttribute(attribute)?.split(" ")[0] ?? "")) {
      setAttributes(dialog, { [attribute]: ensureId(part) });
    }
  };
  if (!dialog.matches("[aria-label]")) link("aria-labelledby", ".ModalHeader__title");
  link("aria-describedby", ".ModalHeader__description");
}
export {
  TRIGGERS,
  partsOf,
  wireDialog,
  wireTrigger,
  wireTriggers
};
//# sourceMappingURL=aria.js.map
