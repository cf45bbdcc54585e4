import { anchorTo } from "../../behaviors/fields/anchor.js";
import { labelsOf } from "../../behaviors/fields/labels.js";
import { format } from "../../behaviors/page/format.js";
import { createIconButton } from "../../behaviors/page/icons.js";
import { attributeOf, contains, onlyIf, setAttributes, textOf } from "../../core/dom.js";
import { describe } from "./model.js";
const CALENDAR = "M8 2v4m8-4v4M3 10h18M5 4h14a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2";
let pattern;
function createToggleButton() {
  pattern ??= createIconButton(CALENDAR, "", "DatePicker__toggle");
  setAttributes(pattern, { "aria-haspopup": "dialog", "aria-expanded": false });
  return pattern.cloneNode(true);
}
function labelOf(input) {
  const labels = labelsOf(input).filter((label) => !contains(label, input));
  return attributeOf(input, "aria-label") ?? labels.map(textOf).join(" ");
}
function updateToggleButton(toggle, input, model) {
  const { chosen, options, language } = model;
  setAttributes(toggle, {
    "aria-label": chosen ? format(options.changeLabel, { date: describe(chosen, language) }) : options.label,
    "aria-description": labelOf(input),
    dir: attributeOf(input, "dir"),
    // A fieldset disables the button by itself.
    disabled: onlyIf(input.disabled || input.readOnly)
  });
  anchorTo(input, toggle);
}
export {
  createToggleButton,
  labelOf,
  updateToggleButton
};
//# sourceMappingURL=toggle.js.map
