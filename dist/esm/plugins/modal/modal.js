import { onTrigger, valueOf } from "../../behaviors/actions/triggers.js";
import { defineInstances } from "../../core/instances.js";
import { targetOf } from "../../core/target.js";
import { markOpener, OPENERS } from "./aria.js";
import { createModal } from "./instance.js";
import { schema } from "./options.js";
import { TRIGGERS } from "./parts.js";
const modals = defineInstances("modal", "dialog", schema, createModal);
const Modal = {
  ...modals,
  markup: `${TRIGGERS},.Modal`,
  clicks: TRIGGERS,
  attributeFilter: ["open", "aria-expanded"],
  connect: {
    "dialog.Modal"(dialog) {
      const modal = dialog.open ? modals.getOrCreateInstance(dialog) : modals.getInstance(dialog);
      modal?.sync();
    },
    [OPENERS.join()]: markOpener
  },
  listen(delegate) {
    onTrigger(
      delegate,
      "[data-x-toggle=modal]",
      (trigger) => modals.getOrCreateInstance(targetOf("modal", trigger))?.toggle(trigger)
    );
    onTrigger(
      delegate,
      "[data-x-dismiss=modal]",
      (trigger) => modals.getOrCreateInstance(targetOf("modal", trigger, "dialog"))?.hide("dismiss", valueOf(trigger))
    );
  }
};
export {
  Modal
};
//# sourceMappingURL=modal.js.map
