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
function emit(element, name, detail = {}) {
  native(element).dispatchEvent(new CustomEvent(name, { bubbles: true, detail }));
}
function isAllowed(element, name, detail = {}) {
  return native(element).dispatchEvent(new CustomEvent(name, { bubbles: true, cancelable: true, detail }));
}
function emitChange(field) {
  field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  field.dispatchEvent(new Event("change", { bubbles: true }));
}
export {
  CAPTURE,
  emit,
  emitChange,
  isAllowed,
  on,
  onAbort,
  onPageRestored,
  swallow,
  unlessPrevented
};
//# sourceMappingURL=events.js.map
