import { addAttributes, queryAll, rootOf } from "../core/dom.js";
import { find } from "../core/target.js";
const FIELDS = "input,select,textarea,[contenteditable]";
const tabStops = (scope) => queryAll(scope, `:is(${FIELDS},button,a,summary,iframe,[controls],[tabindex]):not([tabindex^="-"])`);
const focusedNear = (node) => rootOf(node).activeElement;
const focusFirst = (candidates) => candidates.some((element) => {
  element?.focus();
  return element && focusedNear(element) === element;
});
const focusAnyway = (element) => {
  if (!focusFirst([element])) addAttributes(element, { tabindex: -1 });
  element.focus();
};
const rememberPlace = (element) => {
  const root = rootOf(element);
  const place = new Range();
  place.setStart(element, 0);
  return () => {
    focusedNear(root)?.blur();
    return focusFirst([
      find(root, element.id),
      ...tabStops(root).filter((stop) => place.comparePoint(stop, 0) > 0),
      ...tabStops(root).reverse()
    ]);
  };
};
export {
  FIELDS,
  focusAnyway,
  focusFirst,
  focusedNear,
  rememberPlace,
  tabStops
};
//# sourceMappingURL=focus.js.map
