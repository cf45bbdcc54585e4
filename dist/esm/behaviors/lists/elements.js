import { createElement, native, query, textOf } from "../../core/dom.js";
import { format } from "../page/format.js";
import { createStatus, STATUS } from "../page/status.js";
function createBack(label) {
  return createElement("button", {
    type: "button",
    class: "Button Button--tertiary Button--square MenuBack",
    "aria-label": label,
    "data-oriel-generated": true
  });
}
function createTitle(title) {
  return createElement("span", { class: "MenuHeader__title", "data-oriel-generated": true }, title);
}
function setStatus(menu, message) {
  const status = query(menu, `:scope>${STATUS}`) ?? native(menu).appendChild(createStatus());
  if (status.textContent !== message) status.textContent = message;
}
function reportResults(menu, count, label, isSearching) {
  native(menu).classList.toggle("is-empty", count === 0);
  if (!isSearching) return setStatus(menu, "");
  const emptyText = count === 0 ? textOf(query(menu, ".MenuEmpty")) : "";
  setStatus(menu, emptyText === "" ? format(label, { count }, menu) : emptyText);
}
export {
  createBack,
  createTitle,
  reportResults,
  setStatus
};
//# sourceMappingURL=elements.js.map
