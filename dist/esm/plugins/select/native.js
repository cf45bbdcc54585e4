import { afterSetting } from "../../behaviors/fields/setters.js";
import { closest, contains, rootOf } from "../../core/dom.js";
import { onAbort } from "../../core/events.js";
import { onShared } from "./together.js";
const listeners = /* @__PURE__ */ new WeakMap();
let isWatchingOptions = false;
function watchAssignments(select, lifetime, onAssign) {
  const notify = () => listeners.get(select)?.();
  listeners.set(select, onAssign);
  onAbort(lifetime, () => listeners.delete(select));
  afterSetting(select, HTMLSelectElement.prototype, "value", notify);
  afterSetting(select, HTMLSelectElement.prototype, "selectedIndex", notify);
  afterSetting(select.options, HTMLOptionsCollection.prototype, "selectedIndex", notify);
  if (isWatchingOptions) return;
  isWatchingOptions = true;
  const { prototype } = HTMLOptionElement;
  afterSetting(prototype, prototype, "selected", (option) => {
    const owner = closest(option, "select");
    if (owner) listeners.get(owner)?.();
  });
}
function forwardFocus(select, standIns, lifetime) {
  const isOurs = (node) => node instanceof Node && [select, ...standIns()].some((part) => contains(part, node));
  const forward = (event) => {
    if (!event.isTrusted || !isOurs(event.target)) return;
    const { type, target, relatedTarget } = event;
    if (target === select && isOurs(relatedTarget)) event.stopImmediatePropagation();
    else if (target !== select && !isOurs(relatedTarget)) select.dispatchEvent(new FocusEvent(type, { relatedTarget }));
  };
  onShared(rootOf(select), ["focus", "blur"], lifetime, forward);
}
export {
  forwardFocus,
  watchAssignments
};
//# sourceMappingURL=native.js.map
