import { ensureId, query, setAttributes, setDescribedBy } from "../../core/dom.js";
import { setMessage } from "../menu/message.js";
const MIRRORED = ["disabled", "hidden", "title", "aria-label", "aria-labelledby", "aria-describedby", "aria-busy"];
const reflect = (select, trigger, placeholder, message) => {
  const chosen = [...select.selectedOptions];
  const isEmpty = !chosen.some((option) => option.value);
  const text = isEmpty && placeholder || chosen.map((option) => option.label).join(", ");
  if (select.nextElementSibling !== trigger) {
    while (select.nextElementSibling?.matches("[data-x-generated]")) select.nextElementSibling.remove();
    select.after(trigger);
  }
  if (trigger.textContent !== text) trigger.textContent = text;
  setAttributes(select, { tabindex: -1, "aria-hidden": true, "data-x-replaced": true });
  for (const name of MIRRORED) setAttributes(trigger, { [name]: select.getAttribute(name) });
  const own = message && query(select.closest(".Field") ?? select, ".Field__validationText:not([data-x-generated],:empty)");
  setMessage(trigger, own ? "" : message);
  if (own) setDescribedBy(trigger, ensureId(own), true);
  setAttributes(trigger, {
    class: `SelectTrigger${isEmpty ? " is-empty" : ""}`,
    "aria-required": select.required || null,
    "aria-invalid": !!message || select.matches("[aria-invalid=true i]") || null,
    ...!select.matches("[aria-label],[aria-labelledby]") && {
      "aria-labelledby": [...select.labels].map(ensureId).join(" ") || null
    }
  });
};
export {
  reflect
};
//# sourceMappingURL=trigger.js.map
