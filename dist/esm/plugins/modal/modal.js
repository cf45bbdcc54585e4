import { onTrigger } from "../../behaviors/triggers.js";
import { defineInstances } from "../../core/instances.js";
import { targetOf } from "../../core/target.js";
import { TRIGGERS, wireTrigger } from "./aria.js";
import { createModal } from "./instance.js";
import { schema } from "./options.js";
const modals = defineInstances("modal", "dialog", schema, createModal);
const Modal = {
  ...modals,
  attributeFilter: ["open", "aria-expanded"],
  connect: {
    ".Modal"(dialog) {
      (dialog.open ? modals.getOrCreateInstance(dialog) : modals.getInstance(dialog))?.sync();
    },
    [TRIGGERS]: wireTrigger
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
      (trigger) => modals.getOrCreateInstance(targetOf("modal", trigger, "dialog"))?.hide("dismiss", trigger.value)
    );
  }
};
export {
  Modal
};
//# sourceMappingURL=modal.js.map
