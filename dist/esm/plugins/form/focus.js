import { entryOf, FIELDS, focusAnyway, focusedNear, focusFirst } from "../../behaviors/focus.js";
import { contains, matches, native, parentOf, queryAll } from "../../core/dom.js";
function reveal(element) {
  for (let box = parentOf(element); box; box = parentOf(box)) {
    if (box instanceof HTMLDetailsElement) box.open = true;
    if (matches(box, ".TabsPane[hidden],[hidden=until-found]")) {
      native(box).dispatchEvent(new Event("beforematch", { bubbles: true }));
    }
    if (matches(box, "[hidden=until-found]:not(.TabsPane)")) native(box).hidden = false;
  }
}
function goTo(target) {
  const control = matches(target, FIELDS) ? target : queryAll(target, `:is(${FIELDS}):not([type=hidden])`)[0];
  reveal(control ?? target);
  if (!control) return focusAnyway(target);
  focusFirst([entryOf(control)], { preventScroll: true });
  control.scrollIntoView({ block: "center" });
}
function mayTakeFocus(form, activity) {
  const focused = focusedNear(form);
  if (contains(form, focused) && activity !== "nothing") return activity === "sending";
  if (activity !== "editing" && !contains(form, focused) && matches(focused, "[data-oriel-refused] *")) return false;
  if (!matches(focused, ":read-write")) return true;
  const { value, defaultValue } = focused;
  return activity === "nothing" && matches(focused, "[autofocus]") && value === defaultValue;
}
export {
  goTo,
  mayTakeFocus
};
//# sourceMappingURL=focus.js.map
