import { createElement, onlyIf, setAttributes } from "../../core/dom.js";
import { ensureId, setDescribedBy } from "../../core/ids.js";
import { placeAfter } from "../../core/morph.js";
import { byId } from "../../core/target.js";
function setMessage(field, message) {
  const id = `${ensureId(field)}-message`;
  const shown = byId(field, id);
  setAttributes(field, { "aria-invalid": onlyIf(message !== "") });
  setDescribedBy(field, id, message !== "");
  if (shown?.textContent === message) return;
  shown?.remove();
  if (message !== "") {
    placeAfter(field, createElement("span", { id, class: "Field__validationText", role: "alert" }, message));
  }
}
export {
  setMessage
};
//# sourceMappingURL=message.js.map
