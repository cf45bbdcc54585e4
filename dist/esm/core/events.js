const on = (target, name, signal, handler, capture) => target.addEventListener(name, handler, { signal, capture });
const onAbort = (signal, cleanUp) => signal.addEventListener("abort", cleanUp);
const emit = (element, name, detail, cancelable) => element.dispatchEvent(new CustomEvent(name, { bubbles: true, detail, cancelable }));
export {
  emit,
  on,
  onAbort
};
//# sourceMappingURL=events.js.map
