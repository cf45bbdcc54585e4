import { REFUSED } from "../../behaviors/fields/errors.js";
import { entryOf, FIELDS, focusAnyway, focusedNear, focusFirst } from "../../behaviors/focus/focus.js";
import { closest, contains, matches, query, queryAll, rootOf } from "../../core/dom.js";
import { CLOSED_MODAL, reveal } from "./reveal.js";
function goTo(target) {
  const control = matches(target, FIELDS) ? target : queryAll(target, `:is(${FIELDS}):not([type=hidden])`)[0];
  reveal(control ?? target);
  if (!control) return focusAnyway(target);
  focusFirst([entryOf(control)], { preventScroll: true });
  control.scrollIntoView({ block: "center" });
}
function mayOpen(modal) {
  const rivals = `:modal,[${REFUSED}]:not(${CLOSED_MODAL} *)`;
  return !matches(modal, '[data-x-open=false i],[data-x-open="0"]') && !query(rootOf(modal), rivals);
}
function mayTakeFocus(form, activity) {
  const modal = closest(form, CLOSED_MODAL);
  if (modal && !mayOpen(modal)) return false;
  const focused = focusedNear(form);
  if (contains(form, focused) && activity !== "nothing") return activity === "sending";
  if (activity !== "editing" && !contains(form, focused) && matches(focused, `[${REFUSED}] *`)) return false;
  if (!matches(focused, ":read-write")) return true;
  const { value, defaultValue } = focused;
  return activity === "nothing" && matches(focused, "[autofocus]") && value === defaultValue;
}
export {
  goTo,
  mayTakeFocus
};
//# sourceMappingURL=focus.js.map
