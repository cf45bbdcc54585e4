import { on } from "../../../core/events.js";
import { text } from "../../../core/options.js";
import { isOwn, partsOf } from "../parts.js";
import { confirm } from "./confirm-dialog.js";
import { defineAddOn, modalOf } from "./define.js";
const schema = { confirmClose: text(), confirmLabel: text("Discard"), cancelLabel: text("Keep editing") };
const ModalGuard = defineAddOn("modalGuard", schema, (dialog, options, signal) => {
  let isEdited;
  let isAsking;
  on(dialog, "input", signal, (event) => isEdited ||= isOwn(dialog, event.target), true);
  on(dialog, "reset", signal, (event) => {
    if (isAsking) event.preventDefault();
    else if (isOwn(dialog, event.target)) isEdited = false;
  });
  on(dialog, "hide.modal", signal, async (event) => {
    const { reason, returnValue } = event.detail;
    const title = options().confirmClose;
    if (!title || !isEdited || event.defaultPrevented || !isOwn(dialog, event.target) || /submit|api/.test(reason))
      return;
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    const isConfirmed = await confirm({ ...options(), title, danger: true });
    isAsking = false;
    if (!isConfirmed || signal.aborted) return;
    isEdited = false;
    modalOf(dialog)?.hide(reason, returnValue);
    isEdited = !signal.aborted;
    if (!isEdited) for (const form of partsOf(dialog, "form")) HTMLFormElement.prototype.reset.call(form);
  });
});
export {
  ModalGuard
};
//# sourceMappingURL=guard.js.map
