import { addAttributes, ensureId, queryAll, setAttributes } from "../../core/dom.js";
import { find, referenceOf } from "../../core/target.js";
import { partsOf, TITLE } from "./parts.js";
const TRIGGERS = "[command=show-modal],[data-x-toggle=modal]";
const wireTrigger = (trigger) => {
  const dialog = find(trigger, referenceOf(trigger));
  addAttributes(trigger, { "aria-haspopup": "dialog", "aria-controls": dialog && ensureId(dialog) });
  setAttributes(trigger, { "aria-expanded": !!dialog?.matches(":modal") });
};
const wireTriggers = (root) => {
  for (const selector of TRIGGERS.split(",")) queryAll(root, selector).forEach(wireTrigger);
};
const wireDialog = (dialog) => {
  const link = (attribute, selector) => {
    const part = partsOf(dialog, selector)[0];
    if (part && !find(dialog, dialog.getAttribute(attribute)?.split(" ")[0] ?? "")) {
      setAttributes(dialog, { [attribute]: ensureId(part) });
    }
  };
  if (!dialog.getAttribute("aria-label")) link("aria-labelledby", TITLE);
  link("aria-describedby", ".ModalHeader__description");
};
export {
  TRIGGERS,
  wireDialog,
  wireTrigger,
  wireTriggers
};
//# sourceMappingURL=aria.js.map
