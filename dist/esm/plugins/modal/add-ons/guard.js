import { matches, native } from "../../../core/dom.js";
import { CAPTURE, on } from "../../../core/events.js";
import { text, words } from "../../../core/options.js";
import { ERRORS, isOwn, partsOf } from "../parts.js";
import { confirm } from "./confirm-dialog.js";
import { defineAddOn, modalOf } from "./define.js";
const guardSchema = { confirmClose: text(), confirmLabel: words("Discard"), cancelLabel: words("Keep editing") };
const REFUSED = `${ERRORS},.Field__error:not(:empty),[data-oriel-refused]`;
function guard(dialog, options, { signal }) {
  let isEdited = false;
  let isAsking = false;
  let isDiscarding = false;
  const noteEdit = ({ target }) => {
    if (isOwn(dialog, target) && !matches(target, ".MenuSearch")) isEdited = true;
  };
  on(dialog, "input", signal, noteEdit, CAPTURE);
  on(dialog, "reset", signal, (event) => {
    if (isAsking) event.preventDefault();
    else if (isOwn(dialog, event.target)) isEdited = false;
  });
  on(dialog, "hide.modal", signal, async (event) => {
    const { reason, returnValue } = event.detail;
    const title = options().confirmClose;
    const isDismissal = event.target === dialog && !event.defaultPrevented && reason !== "submit" && reason !== "api";
    const hasUnsavedWork = isEdited || partsOf(dialog, REFUSED).length > 0;
    if (title === "" || !isDismissal || !hasUnsavedWork || isDiscarding) return;
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    const isConfirmed = await confirm({ ...options(), title, danger: true });
    isAsking = false;
    if (!isConfirmed) return;
    isDiscarding = true;
    modalOf(dialog)?.hide(reason, returnValue);
    isDiscarding = false;
    if (signal.aborted) partsOf(dialog, "form").forEach((form) => native(form).reset());
  });
}
const ModalGuard = defineAddOn("modalGuard", ".Modal[data-x-confirm-close]", guardSchema, guard);
export {
  ModalGuard
};
//# sourceMappingURL=guard.js.map
