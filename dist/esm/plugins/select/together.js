import { CAPTURE, on, onAbort } from "../../core/events.js";
import { isolate } from "../../core/warn.js";
const handlersByTarget = /* @__PURE__ */ new WeakMap();
const dueLater = /* @__PURE__ */ new Set();
function handlersOf(target, name) {
  const byName = handlersByTarget.get(target) ?? /* @__PURE__ */ new Map();
  const handlers = byName.get(name) ?? /* @__PURE__ */ new Set();
  const tellAll = (event) => handlers.forEach((handler) => isolate(() => handler(event)));
  if (!byName.has(name)) on(target, name, void 0, tellAll, CAPTURE);
  handlersByTarget.set(target, byName.set(name, handlers));
  return handlers;
}
function onShared(target, names, signal, handler) {
  const sets = names.map((name) => handlersOf(target, name).add(handler));
  onAbort(signal, () => sets.forEach((handlers) => handlers.delete(handler)));
}
function runDue() {
  const due = [...dueLater];
  dueLater.clear();
  due.forEach(isolate);
}
function later(work) {
  if (dueLater.size === 0) setTimeout(runDue);
  dueLater.add(work);
}
export {
  later,
  onShared
};
//# sourceMappingURL=together.js.map
