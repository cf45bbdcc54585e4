import { DISABLED } from "../../../behaviors/triggers.js";
import { on } from "../../../core/events.js";
import { flag, readOptions, text } from "../../../core/options.js";
import { attempt } from "../../../core/warn.js";
import { confirm } from "./confirm-dialog.js";
const schema = {
  confirm: text(),
  confirmTitle: text(),
  confirmLabel: text(),
  cancelLabel: text(),
  confirmDanger: flag(false)
};
let isReplaying;
const holdBack = async (event) => {
  const { target, submitter } = event;
  const isClick = event.type === "click";
  const element = (submitter ?? target).closest?.("[data-x-confirm]:not(form)") ?? (!isClick && target);
  if (isReplaying || !element || element.matches(DISABLED)) return;
  const options = readOptions("confirm", schema, element);
  if (!options.confirm) return;
  event.stopImmediatePropagation();
  const { form, type, formNoValidate } = element;
  if (type === "submit" && !formNoValidate && form?.matches(":invalid:not([novalidate])")) return;
  event.preventDefault();
  const question = { ...options, title: options.confirmTitle, message: options.confirm, danger: options.confirmDanger };
  if (!await confirm(question, element)) return;
  (submitter ?? element).focus();
  isReplaying = true;
  if (isClick) element.dispatchEvent(new MouseEvent("click", event));
  else attempt(() => HTMLFormElement.prototype.requestSubmit.call(target, submitter));
  isReplaying = false;
};
const Confirm = {
  name: "confirm",
  options: schema,
  listen(delegate, root) {
    for (const name of ["click", "submit"]) {
      on(root.defaultView ?? root, name, void 0, holdBack, true);
    }
    delegate("turbo:before-prefetch", "[data-x-confirm]", (_link, event) => event.preventDefault());
  }
};
export {
  Confirm
};
//# sourceMappingURL=confirm.js.map
