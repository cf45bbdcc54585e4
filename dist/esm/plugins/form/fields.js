import { labelsOf } from "../../behaviors/fields/labels.js";
import { attributeOf, closest, contains, matches, parentOf, query, queryAll, textOf } from "../../core/dom.js";
import { idOf, idsIn } from "../../core/ids.js";
import { GENERATED } from "../../core/morph.js";
import { byReference } from "../../core/target.js";
const CONTROLS = "select,textarea,input:not([type=hidden],[type=submit],[type=button],[type=reset],[type=image],[name$=-clear])";
const SKIPPED = `${GENERATED},${GENERATED} *,.MenuSearch,.RepeaterRow[hidden] *`;
const CHOICE = "[type=radio],[type=checkbox]";
const SUBHEADING = "[id]>div>label:not([for]):has(+div>label>input)";
function nameOf(control) {
  return attributeOf(control, "name") ?? "";
}
function stemOf(control) {
  return nameOf(control).replace(/(_[^_]*|\(\di\)]?)$/, "");
}
function continues({ controls }, control) {
  const [first] = controls;
  if (nameOf(control) === "") return false;
  if (matches(control, CHOICE)) return nameOf(control) === nameOf(first);
  const isBeside = parentOf(control) === parentOf(first);
  return isBeside && stemOf(control) === stemOf(first) && labelsOf(control).length === 0;
}
function isHeadingOf(heading, control) {
  return heading !== void 0 && idOf(control).startsWith(attributeOf(heading, "for") ?? "");
}
function headingOf({ controls, heading }) {
  if (!heading || !matches(heading, "legend")) return heading;
  let group = parentOf(heading);
  while (group && !contains(group, controls.at(-1))) group = closest(parentOf(group), "fieldset");
  return (group && query(group, ":scope>legend")) ?? heading;
}
function titleOf(field) {
  const [first] = field.controls;
  const heading = headingOf(field);
  const label = field.controls.length > 1 && heading ? heading : labelsOf(first)[0] ?? heading;
  const words = Array.from(label?.childNodes ?? []).filter((node) => !matches(node, `${CONTROLS},${GENERATED}`));
  const text = label ? words.map((node) => node.textContent).join("") : attributeOf(first, "aria-label") ?? "";
  return text.replace(/[\s:*]+$/, "").trim();
}
function fieldsNear(note, form, fields, next, isLeading) {
  const isIn = (box2, index) => contains(box2, fields[index]?.controls[0]);
  let box = parentOf(note) ?? form;
  while (box !== form && !isIn(box, next - 1) && !isIn(box, next)) box = parentOf(box) ?? form;
  const [before, after] = [next - 1, next].map((index) => isIn(box, index) ? fields[index] : void 0);
  const neighbour = note.previousElementSibling;
  if (after && matches(neighbour, "label") && neighbour === after.heading) return [after];
  if (after && isLeading && !matches(neighbour, CONTROLS)) return [after];
  if (before) return box === form && isLeading && !matches(neighbour, CONTROLS) ? [] : [before];
  if (box !== form && matches(box, "fieldset")) return fields.filter((_field, index) => isIn(box, index));
  return after && box !== form && !isIn(box, next + 1) ? [after] : [];
}
function readForm(form, names) {
  const anyError = `${names.errors},${names.leading},${names.general}`;
  const fields = [];
  const byControl = /* @__PURE__ */ new Map();
  const byNoteId = /* @__PURE__ */ new Map();
  const notes = /* @__PURE__ */ new Map();
  let heading;
  for (const element of queryAll(form, `${CONTROLS},label,legend,${anyError},${names.help}`)) {
    if (matches(element, SKIPPED)) continue;
    if (matches(element, CONTROLS)) {
      let field = fields.at(-1);
      if (field && continues(field, element)) {
        field.controls.push(element);
      } else {
        field = { controls: [element], notes: [], heading: isHeadingOf(heading, element) ? heading : void 0 };
        fields.push(field);
      }
      heading = void 0;
      byControl.set(element, field);
      for (const id of idsIn(element, "aria-describedby")) byNoteId.set(id, [...byNoteId.get(id) ?? [], field]);
    } else if (matches(element, `${anyError},${names.help}`)) {
      if (textOf(element) !== "" && !matches(element, "[hidden]") && !closest(element, names.summaries)) {
        notes.set(element, fields.length);
      }
    } else if (!matches(element, ":has(input,select,textarea),[for$=-clear_id]")) {
      heading = matches(element, SUBHEADING) ? heading ?? element : element;
    }
  }
  function fieldsOf(note, next) {
    const reference = attributeOf(note, "data-x-describes");
    if (reference !== null) return [byControl.get(byReference(note, reference))];
    if (matches(note, names.general)) return [];
    return byNoteId.get(idOf(note)) ?? fieldsNear(note, form, fields, next, matches(note, names.leading));
  }
  for (const [note, next] of notes) new Set(fieldsOf(note, next)).forEach((field) => field?.notes.push(note));
  return { fields, errors: [...notes.keys()].filter((note) => matches(note, anyError)) };
}
export {
  readForm,
  titleOf
};
//# sourceMappingURL=fields.js.map
