import { native } from "./dom.js";
function on(target, names, signal, handler, options = {}) {
  for (const name of [names].flat()) {
    native(target).addEventListener(name, handler, { ...options, signal });
  }
}
const CAPTURE = { capture: true };
function onAbort(signal, cleanUp) {
  signal.addEventListener("abort", cleanUp);
}
function onPageRestored(signal, callback) {
  on(window, "pageshow", signal, ({ persisted }) => {
    if (persisted) callback();
  });
}
function outermostOf(root) {
  return root === document ? window : root;
}
function unlessPrevented(event, act) {
  const waiting = new AbortController();
  const lastStop = event.composedPath().at(event.bubbles ? -1 : 0);
  on(lastStop, event.type, waiting.signal, (heard) => {
    if (heard === event && !event.defaultPrevented) act();
  });
  setTimeout(() => waiting.abort());
}
function swallow(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}
function askBeforeUnload(event) {
  event.preventDefault();
  Reflect.set(event, "returnValue", true);
}
function emit(element, name, detail = {}) {
  native(element).dispatchEvent(new CustomEvent(name, { bubbles: true, detail }));
}
function isAllowed(element, name, detail = {}) {
  return native(element).dispatchEvent(new CustomEvent(name, { bubbles: true, cancelable: true, detail }));
}
export {
  CAPTURE,
  askBeforeUnload,
  emit,
  isAllowed,
  on,
  onAbort,
  onPageRestored,
  outermostOf,
  swallow,
  unlessPrevented
};
//# sourceMappingURL=events.js.map
