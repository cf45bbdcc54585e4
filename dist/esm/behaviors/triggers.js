import { attributeOf, matches, setAttributes } from "../core/dom.js";
import { ensureId, idsIn } from "../core/ids.js";
const DISABLED = ":disabled,[disabled],[aria-disabled=true i]";
const SUBMITTERS = "button:not([type=button i],[type=reset i]),[type=submit i],[type=image i]";
function onTrigger(delegate, selector, handler) {
  delegate("click", selector, (trigger, event) => {
    if (event.defaultPrevented) return;
    if (matches(trigger, ":not([type]),[popovertarget]")) event.preventDefault();
    if (!matches(trigger, DISABLED)) handler(trigger);
  });
}
function setControls(trigger, target) {
  if (!target) return;
  const id = ensureId(target);
  if (!idsIn(trigger, "aria-controls").includes(id)) setAttributes(trigger, { "aria-controls": id });
}
function valueOf(trigger) {
  return (trigger && attributeOf(trigger, "value")) ?? "";
}
export {
  DISABLED,
  SUBMITTERS,
  onTrigger,
  setControls,
  valueOf
};
//# sourceMappingURL=triggers.js.map
