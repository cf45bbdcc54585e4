import { setControls } from "../../behaviors/actions/triggers.js";
import { addAttributes, matches, queryAll, setAttributes } from "../../core/dom.js";
import { pointAt } from "../../core/ids.js";
import { findTarget } from "../../core/target.js";
import { partsOf, TITLE } from "./parts.js";
const OPENERS = ["[command=show-modal]", "[data-x-toggle=modal]"];
function markOpener(opener) {
  const dialog = findTarget(opener);
  addAttributes(opener, { "aria-haspopup": "dialog" });
  setControls(opener, dialog);
  setAttributes(opener, { "aria-expanded": matches(dialog, ":modal") });
}
function markOpeners(root) {
  for (const selector of OPENERS) queryAll(root, selector).forEach(markOpener);
}
function nameDialog(dialog) {
  const hasLabel = matches(dialog, '[aria-label]:not([aria-label=""])');
  if (!hasLabel) pointAt(dialog, "aria-labelledby", partsOf(dialog, TITLE)[0]);
  pointAt(dialog, "aria-describedby", partsOf(dialog, ".ModalHeader__description")[0]);
}
export {
  OPENERS,
  markOpener,
  markOpeners,
  nameDialog
};
//# sourceMappingURL=aria.js.map
