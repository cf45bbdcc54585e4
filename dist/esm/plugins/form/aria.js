import { labelsOf } from "../../behaviors/fields/labels.js";
import { addAttributes, attributeOf, matches, onlyIf, setAttributes } from "../../core/dom.js";
import { ensureId, idsIn, setDescribedBy } from "../../core/ids.js";
import { titleOf } from "./fields.js";
function wireField(field, isInvalid, written, before) {
  const ids = field.notes.map(ensureId);
  for (const control of field.controls) {
    const earlier = before.get(control);
    const listed = idsIn(control, "aria-describedby");
    const ownIds = ids.filter((id) => earlier?.ids.includes(id) === true || !listed.includes(id));
    for (const id of earlier?.ids ?? []) setDescribedBy(control, id, ids.includes(id));
    for (const id of ownIds) setDescribedBy(control, id, true);
    const isOursToMark = earlier?.isInvalid === true || attributeOf(control, "aria-invalid") === null;
    if (isOursToMark) setAttributes(control, { "aria-invalid": onlyIf(isInvalid) });
    written.set(control, { ids: ownIds, isInvalid: isOursToMark && isInvalid });
  }
}
function nameParts(field) {
  if (field.controls.length === 1) return;
  const title = titleOf(field);
  for (const part of field.controls) {
    const hasName = labelsOf(part).length > 0 || matches(part, "[aria-labelledby],[title]");
    if (!hasName && title !== "") addAttributes(part, { "aria-label": title });
  }
}
export {
  nameParts,
  wireField
};
//# sourceMappingURL=aria.js.map
