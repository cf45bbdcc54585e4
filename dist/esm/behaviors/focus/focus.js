import { addAttributes, native, queryEvery, rootOf } from "../../core/dom.js";
import { idOf } from "../../core/ids.js";
import { rememberElement } from "../../core/morph.js";
import { byId } from "../../core/target.js";
const FIELDS = "input,select,textarea,[contenteditable]";
function tabStops(scope) {
  return queryEvery(scope, `:is(${FIELDS},button,a,summary,iframe,[controls],[tabindex]):not([tabindex^="-"])`);
}
function focusedNear(node) {
  return rootOf(node).activeElement;
}
function isFocusLost() {
  return document.activeElement === document.body;
}
function focusFirst(candidates, options) {
  for (const element of candidates) {
    if (!element) continue;
    native(element).focus(options);
    if (focusedNear(element) === element) return true;
  }
  return false;
}
function entryOf(field) {
  if (!(field instanceof HTMLInputElement) || field.type !== "radio" || field.name === "") return field;
  const checked = queryEvery(rootOf(field), "[type=radio]:checked:enabled");
  return checked.find(({ name, form }) => name === field.name && form === field.form) ?? field;
}
function focusAnyway(element) {
  if (focusFirst([element])) return;
  addAttributes(element, { tabindex: -1 });
  focusFirst([element]);
}
function rememberPlace(element) {
  const root = rootOf(element);
  const findSuccessor = rememberElement(element);
  const place = new Range();
  place.setStart(element, 0);
  return () => {
    const focused = focusedNear(root);
    if (focused) native(focused).blur();
    const stops = tabStops(root);
    const later = stops.filter((stop) => place.comparePoint(stop, 0) > 0);
    return focusFirst([byId(root, idOf(element)), findSuccessor(), ...later, ...stops.reverse()]);
  };
}
export {
  FIELDS,
  entryOf,
  focusAnyway,
  focusFirst,
  focusedNear,
  isFocusLost,
  rememberPlace,
  tabStops
};
//# sourceMappingURL=focus.js.map
