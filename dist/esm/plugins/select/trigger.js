import { labelsOf } from "../../behaviors/labels.js";
import { attributeOf, closest, createElement, matches, onlyIf, query, setAttributes } from "../../core/dom.js";
import { ensureId, idsIn } from "../../core/ids.js";
const MIRRORED = ["disabled", "hidden", "title", "aria-label", "aria-busy"];
function listOrNull(ids) {
  return ids.length > 0 ? ids.join(" ") : null;
}
function createTrigger() {
  return createElement("button", {
    type: "button",
    role: "combobox",
    "aria-haspopup": "listbox",
    "aria-expanded": false
  });
}
function ownMessageOf(select) {
  return query(closest(select, ".Field") ?? select, ".Field__validationText:not([data-oriel-generated],:empty)");
}
function mirror(select, trigger, placeholder, message) {
  const chosen = Array.from(select.selectedOptions);
  const isEmpty = chosen.every((option) => option.value === "");
  const text = isEmpty && placeholder !== "" ? placeholder : chosen.map((option) => option.label).join(", ");
  if (trigger.textContent !== text) trigger.textContent = text;
  const isNamed = matches(select, "[aria-label],[aria-labelledby]");
  const classes = Array.from(select.classList).filter((name) => name.startsWith("Select--"));
  if (select.multiple) classes.push("SelectTrigger--multiple");
  if (isEmpty) classes.push("is-empty");
  for (const name of MIRRORED) setAttributes(trigger, { [name]: attributeOf(select, name) });
  setAttributes(trigger, {
    class: ["SelectTrigger", ...classes].join(" "),
    "aria-required": onlyIf(select.required),
    "aria-invalid": onlyIf(message !== void 0 || matches(select, "[aria-invalid=true i]")),
    "aria-labelledby": listOrNull(isNamed ? idsIn(select, "aria-labelledby") : labelsOf(select).map(ensureId)),
    "aria-describedby": listOrNull([
      .../* @__PURE__ */ new Set([...idsIn(select, "aria-describedby"), ...message ? [ensureId(message)] : []])
    ])
  });
}
export {
  createTrigger,
  mirror,
  ownMessageOf
};
//# sourceMappingURL=trigger.js.map
