import { queryAll, setAttributes } from "../../core/dom.js";
import { shared } from "../../core/shared.js";
import { findTarget } from "../../core/target.js";
const expanded = shared("expanded", /* @__PURE__ */ new WeakSet());
function isExpanded(trigger) {
  return expanded.has(trigger);
}
function setExpanded(trigger, isOpen) {
  if (isOpen) expanded.add(trigger);
  else expanded.delete(trigger);
  setAttributes(trigger, { "aria-expanded": isOpen });
}
function popupOf(trigger) {
  const isInvoker = trigger instanceof HTMLButtonElement || trigger instanceof HTMLInputElement;
  return (isInvoker ? trigger.popoverTargetElement : null) ?? findTarget(trigger);
}
function findTrigger(name, root, popup) {
  return queryAll(root, `[data-x-toggle=${name}],[popovertarget]`).find((trigger) => popupOf(trigger) === popup);
}
export {
  findTrigger,
  isExpanded,
  popupOf,
  setExpanded
};
//# sourceMappingURL=expanded.js.map
