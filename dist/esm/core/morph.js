import {
  attributeOf,
  closest,
  isConnected,
  matches,
  native,
  parentOf,
  setAttributes,
  textOf
} from "./dom.js";
import { CAPTURE, on, onAbort } from "./events.js";
import { onPageChange, watch } from "./observe.js";
const GENERATED = "[data-oriel-generated]";
const HELD = "data-oriel-held";
function siblingAfter(node) {
  return Reflect.get(Node.prototype, "nextSibling", node);
}
function pastGenerated(anchor) {
  let next = siblingAfter(anchor);
  while (next && matches(next, GENERATED)) next = siblingAfter(next);
  return next;
}
function placeAfter(anchor, ...parts) {
  Reflect.defineProperty(anchor, "nextSibling", { configurable: true, get: () => pastGenerated(anchor) });
  for (let next = native(anchor).nextElementSibling; next && matches(next, GENERATED); ) {
    const present = next;
    next = native(present).nextElementSibling;
    if (!parts.includes(present)) native(present).remove();
  }
  let previous = anchor;
  for (const part of parts) {
    setAttributes(part, { "data-oriel-generated": true });
    if (siblingAfter(previous) !== part) native(previous).after(part);
    previous = part;
  }
}
const morphListeners = /* @__PURE__ */ new WeakMap();
function onMorph(element, signal, restore) {
  const listeners = morphListeners.get(element) ?? /* @__PURE__ */ new Set();
  morphListeners.set(element, listeners.add(restore));
  setAttributes(element, { [HELD]: true });
  watch(element, signal, () => {
    if (attributeOf(element, HELD) !== null) return;
    setAttributes(element, { [HELD]: true });
    for (const listener of [...listeners]) listener();
  });
  onAbort(signal, () => {
    listeners.delete(restore);
    if (listeners.size === 0) setAttributes(element, { [HELD]: null });
  });
}
function servedChildren(parent) {
  return Array.from(native(parent).children).filter((child) => !matches(child, GENERATED));
}
function outlineOf(element) {
  return [native(element).localName, attributeOf(element, "name"), textOf(element)].join();
}
function rememberElement(element) {
  const parent = parentOf(element);
  if (!parent) return () => isConnected(element) ? element : null;
  const index = servedChildren(parent).indexOf(element);
  const findParent = rememberElement(parent);
  return () => {
    if (isConnected(element)) return element;
    const present = findParent();
    const successor = present && servedChildren(present)[index];
    return successor instanceof HTMLElement && outlineOf(successor) === outlineOf(element) ? successor : null;
  };
}
function keepFocus(root) {
  on(
    root,
    "focusin",
    void 0,
    ({ target }) => {
      if (!closest(target, `${GENERATED},[id^=x-]`)) return;
      const find = rememberElement(target);
      const whileFocused = new AbortController();
      on(target, "blur", whileFocused.signal, () => setTimeout(() => whileFocused.abort()));
      onPageChange(root, whileFocused.signal, () => {
        if (root.activeElement === target) return;
        whileFocused.abort();
        queueMicrotask(() => {
          const successor = document.activeElement === document.body ? find() : null;
          if (successor) native(successor).focus({ preventScroll: true });
        });
      });
    },
    CAPTURE
  );
}
export {
  GENERATED,
  keepFocus,
  onMorph,
  placeAfter,
  rememberElement
};
//# sourceMappingURL=morph.js.map
