import { INVALID } from "../../behaviors/fields/errors.js";
import { labelsOf } from "../../behaviors/fields/labels.js";
import { attributeOf, closest, createElement, matches, onlyIf, query, setAttributes } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { ensureId, idsIn } from "../../core/ids.js";
import { GENERATED } from "../../core/morph.js";
import { isReadOnly } from "./choice.js";
const MIRRORED = ["disabled", "hidden", "title", "aria-label", "aria-busy"];
function listOrNull(ids) {
  return ids.length > 0 ? ids.join(" ") : null;
}
function sharedClassesOf(select) {
  const classes = Array.from(select.classList);
  const isEverHidden = classes.some((name) => /^d-.*none$/.test(name));
  return classes.filter((name) => name.startsWith("Select--") || isEverHidden && name.startsWith("d-"));
}
function createTrigger() {
  return createElement("button", {
    type: "button",
    role: "combobox",
    "aria-haspopup": "listbox",
    "aria-expanded": false
  });
}
function onPasteAt(trigger, lifetime, take) {
  const onPaste = ({ clipboardData }) => {
    if (matches(trigger, ":focus")) take(clipboardData?.getData("text") ?? "");
  };
  on(trigger, "focus", lifetime, () => document.addEventListener("paste", onPaste, { signal: lifetime }));
  on(trigger, "blur", lifetime, () => document.removeEventListener("paste", onPaste));
}
function ownMessageOf(select) {
  return query(closest(select, ".Field") ?? select, `.Field__validationText:not(${GENERATED},:empty)`);
}
function mirror(select, trigger, placeholder, message) {
  const chosen = Array.from(select.selectedOptions);
  const isEmpty = chosen.every((option) => option.value === "");
  const text = isEmpty && placeholder !== "" ? placeholder : chosen.map((option) => option.label).join(", ");
  if (trigger.textContent !== text) trigger.textContent = text;
  const isNamed = matches(select, "[aria-label],[aria-labelledby]");
  const classes = sharedClassesOf(select);
  if (select.multiple) classes.push("SelectTrigger--multiple");
  if (isEmpty) classes.push("is-empty");
  for (const name of MIRRORED) setAttributes(trigger, { [name]: attributeOf(select, name) });
  setAttributes(trigger, {
    class: ["SelectTrigger", ...classes].join(" "),
    readonly: onlyIf(isReadOnly(select)),
    "aria-readonly": onlyIf(isReadOnly(select)),
    "aria-required": onlyIf(select.required),
    "aria-invalid": onlyIf(message !== void 0 || matches(select, INVALID)),
    "aria-labelledby": listOrNull(isNamed ? idsIn(select, "aria-labelledby") : labelsOf(select).map(ensureId)),
    "aria-describedby": listOrNull([
      .../* @__PURE__ */ new Set([...idsIn(select, "aria-describedby"), ...message ? [ensureId(message)] : []])
    ])
  });
}
export {
  createTrigger,
  mirror,
  onPasteAt,
  ownMessageOf,
  sharedClassesOf
};
//# sourceMappingURL=trigger.js.map
