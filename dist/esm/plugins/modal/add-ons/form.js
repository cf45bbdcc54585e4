import { isTaken } from "../../../behaviors/keys.js";
import { DISABLED } from "../../../behaviors/triggers.js";
import { emit, on } from "../../../core/events.js";
import { find, referenceOf } from "../../../core/target.js";
import { isOwn, partsOf } from "../parts.js";
import { modalOf } from "./define.js";
const ModalForm = {
  name: "modalForm",
  listen(delegate, root) {
    for (const name of ["click", "submit", "hide.modal"]) {
      delegate(name, ".Modal[aria-busy=true i]", (dialog, event) => {
        const isAllowed = name === "click" ? !event.target.closest("[data-x-primary]") : event.detail?.reason === "api";
        if (isAllowed || !isOwn(dialog, event.target)) return;
        event.stopImmediatePropagation();
        event.preventDefault();
      });
    }
    on(root, "keydown", void 0, (event) => {
      if (event.key !== "Enter" || isTaken(event)) return;
      const field = event.target;
      const dialog = field.matches("input:read-write") && !field.form && field.closest("dialog");
      const primary = dialog && partsOf(dialog, "[data-x-primary]")[0];
      if (!primary) return;
      event.preventDefault();
      if (!event.repeat && !primary.matches(DISABLED)) primary.click();
    });
    delegate("click", "[command=close],[command=request-close],[command=show-modal]", (trigger, event) => {
      const dialog = find(trigger, referenceOf(trigger));
      if (event.defaultPrevented || !dialog?.matches(".Modal")) return;
      event.preventDefault();
      if (trigger.matches("[command=show-modal]")) modalOf(dialog)?.show(trigger);
      else if (trigger.matches("[command=close]") || emit(dialog, "cancel", {}, true)) {
        modalOf(dialog)?.hide("dismiss", trigger.value);
      }
    });
  }
};
export {
  ModalForm
};
//# sourceMappingURL=form.js.map
