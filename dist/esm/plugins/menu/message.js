import { createElement, ensureId, setAttributes, setDescribedBy } from "../../core/dom.js";
import { find } from "../../core/target.js";
const setMessage = (control, message) => {
  const id = `${ensureId(control)}-message`;
  const shown = find(control, id);
  setAttributes(control, { "aria-invalid": !!message || null });
  setDescribedBy(control, id, !!message);
  if (shown?.textContent === message) return;
  shown?.remove();
  if (!message) return;
  control.after(
    createElement("span", { id, class: "Field__validationText", role: "alert", "data-x-generated": true }, message)
  );
};
export {
  setMessage
};
//# sourceMappingURL=message.js.map
