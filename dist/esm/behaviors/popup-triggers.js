import { addAttributes, matches, queryAll, setAttributes } from "../core/dom.js";
import { shared } from "../core/shared.js";
import { findTarget, targetOf } from "../core/target.js";
import { onDismiss } from "./dismiss.js";
import { onTrigger, setControls } from "./triggers.js";
const expanded = shared("expanded", /* @__PURE__ */ new WeakSet());
function setExpanded(trigger, isExpanded) {
  if (isExpanded) expanded.add(trigger);
  else expanded.delete(trigger);
  setAttributes(trigger, { "aria-expanded": isExpanded });
}
function popupOf(trigger) {
  const isInvoker = trigger instanceof HTMLButtonElement || trigger instanceof HTMLInputElement;
  return (isInvoker ? trigger.popoverTargetElement : null) ?? findTarget(trigger);
}
function findTrigger(name, root, popup) {
  return queryAll(root, `[data-x-toggle=${name}],[popovertarget]`).find((trigger) => popupOf(trigger) === popup);
}
function connectTriggers(name, kind) {
  return {
    [`[data-x-toggle=${name}]`](trigger) {
      addAttributes(trigger, { "aria-haspopup": kind });
      setControls(trigger, popupOf(trigger));
      setAttributes(trigger, { "aria-expanded": expanded.has(trigger) });
    }
  };
}
function listenToTriggers(delegate, popups, selector) {
  const { name } = popups;
  onTrigger(
    delegate,
    `[data-x-toggle=${name}]`,
    (trigger) => popups.getOrCreateInstance(popupOf(trigger) ?? targetOf(name, trigger))?.toggle(trigger)
  );
  onDismiss(delegate, popups, selector);
  delegate("toggle", selector, (popup, event) => {
    if (matches(popup, ":popover-open")) popups.getOrCreateInstance(popup)?.show(event.source);
  });
}
export {
  connectTriggers,
  findTrigger,
  listenToTriggers,
  setExpanded
};
//# sourceMappingURL=popup-triggers.js.map
