import { afterSetting } from "../../behaviors/setters.js";
import { closest, contains, rootOf } from "../../core/dom.js";
import { CAPTURE, on, onAbort } from "../../core/events.js";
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
  on(rootOf(select), ["focus", "blur"], lifetime, forward, CAPTURE);
}
export {
  forwardFocus,
  watchAssignments
};
//# sourceMappingURL=native.js.map
