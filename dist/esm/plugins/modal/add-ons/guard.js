import { followSaves, workIn } from "../../../behaviors/fields/unsaved.js";
import { native, rootOf } from "../../../core/dom.js";
import { CAPTURE, on } from "../../../core/events.js";
import { watch } from "../../../core/observe.js";
import { text, words } from "../../../core/options.js";
import { confirm } from "../../confirm/index.js";
import { partsOf } from "../parts.js";
import { defineAddOn, modalOf } from "./define.js";
const guardSchema = { confirmClose: text(), confirmLabel: words("Discard"), cancelLabel: words("Keep editing") };
function workOf(dialog) {
  return [dialog, ...partsOf(dialog, "form")].map(workIn);
}
function followWork(dialog, { signal, isLate }) {
  followSaves(rootOf(dialog));
  for (const work of workOf(dialog)) {
    if (isLate === true) work.catchUp();
    else work.restart();
  }
  watch(dialog, signal, () => workOf(dialog));
}
function guard(dialog, options, opening) {
  const { signal } = opening;
  if (options().confirmClose === "") return;
  followWork(dialog, opening);
  let isAsking = false;
  let isDiscarding = false;
  on(dialog, "reset", signal, (event) => isAsking && event.preventDefault(), CAPTURE);
  on(dialog, "hide.modal", signal, async (event) => {
    const { reason, returnValue } = event.detail;
    const title = options().confirmClose;
    const isDismissal = event.target === dialog && !event.defaultPrevented && reason !== "submit" && reason !== "api";
    if (title === "" || !isDismissal || isDiscarding || !workOf(dialog).some((work) => work.isUnsaved())) return;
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
