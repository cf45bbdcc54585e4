import { closest, IGNORED } from "./dom.js";
import { CAPTURE, on, outermostOf } from "./events.js";
import { shared } from "./shared.js";
import { isolate } from "./warn.js";
const listenersByRoot = shared("listeners", /* @__PURE__ */ new WeakMap());
function dispatch(event, listeners) {
  const isStopped = () => event.cancelBubble;
  const wasStopped = isStopped();
  for (const { selector, handler } of listeners) {
    const match = closest(event.target, selector);
    if (match) isolate(() => handler(match, event));
    if (isStopped() && !wasStopped) return;
  }
}
function createDelegate(root) {
  const byName = listenersByRoot.get(root) ?? /* @__PURE__ */ new Map();
  listenersByRoot.set(root, byName);
  return (name, selector, handler, priority = 0) => {
    const listeners = byName.get(name) ?? [];
    if (!byName.has(name)) on(outermostOf(root), name, void 0, (event) => dispatch(event, listeners), CAPTURE);
    byName.set(name, listeners);
    listeners.push({ selector: `:is(${selector}):not(${IGNORED})`, handler, priority });
    listeners.sort((one, other) => other.priority - one.priority);
  };
}
export {
  createDelegate
};
//# sourceMappingURL=delegate.js.map
