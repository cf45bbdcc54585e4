import { focusedNear } from "../../behaviors/focus.js";
import { setPopoverOpen } from "../../behaviors/popover.js";
import { scopeClassAt } from "../../behaviors/scope.js";
import {
  addAttributes,
  closest,
  createElement,
  isConnected,
  matches,
  native,
  parentOf,
  query,
  queryEvery
} from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { ensureId } from "../../core/ids.js";
import { GENERATED, onMorph } from "../../core/morph.js";
import { onPageChange } from "../../core/observe.js";
const MODAL = "dialog:modal";
function clearActions(stack, modal) {
  const boxOf = (selector) => {
    const part = modal && query(modal, selector);
    const box = part ? native(part).getBoundingClientRect() : void 0;
    const { left, right } = native(stack).getBoundingClientRect();
    return box && box.height > 0 && box.left < right && box.right > left ? box : void 0;
  };
  const { style } = native(stack);
  style.setProperty("--_above", `${boxOf(".ModalHeader")?.bottom ?? 0}px`);
  style.setProperty("--_below", `${Math.max(0, innerHeight - (boxOf(".ModalFooter")?.top ?? innerHeight))}px`);
}
function createStack(first) {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const stack = query(document, ".ToastStack") ?? createElement("div", { class: "ToastStack", "data-oriel-generated": true });
  const home = parentOf(stack) ?? query(document, `.${scopeClassAt(first)}`) ?? document.body;
  const toasts = /* @__PURE__ */ new Set();
  let hasMouse = false;
  let hasNewToasts = false;
  if (matches(stack, GENERATED)) ensureId(stack);
  function place() {
    const hasToasts = query(stack, ".Toast") !== null;
    if (!isConnected(home) || !hasToasts && !isConnected(stack)) return;
    const modal = hasToasts ? closest(focusedNear(home), MODAL) ?? queryEvery(document, MODAL).at(-1) : void 0;
    const host = modal ?? home;
    if (parentOf(stack) !== host) native(host).append(stack);
    addAttributes(stack, { popover: "manual", "aria-live": "polite" });
    setPopoverOpen(stack, hasToasts);
    if (hasToasts) clearActions(stack, modal);
    else hasMouse = false;
  }
  function showNewest() {
    hasNewToasts = false;
    place();
    native(stack).scrollTop = native(stack).scrollHeight;
  }
  on(stack, "pointerover", signal, ({ pointerType }) => hasMouse = pointerType !== "touch");
  on(window, ["resize", "shown.modal"], signal, place);
  on(document, "fullscreenchange", signal, () => {
    setPopoverOpen(stack, false);
    place();
  });
  onPageChange(home, signal, place);
  onMorph(stack, signal, () => native(stack).prepend(...[...toasts].filter((toast) => !isConnected(toast))));
  return {
    get isUsable() {
      return isConnected(home) && isConnected(stack);
    },
    get isInUse() {
      return matches(stack, hasMouse ? ":hover,:has(:focus-visible)" : ":has(:focus-visible)");
    },
    add(toast, whileShown) {
      toasts.add(toast);
      onAbort(whileShown, () => toasts.delete(toast));
      if (!isConnected(stack)) native(home).append(stack);
      if (parentOf(toast) !== stack) native(stack).append(toast);
      if (!hasNewToasts) queueMicrotask(showNewest);
      hasNewToasts = true;
    },
    dispose: () => lifetime.abort()
  };
}
export {
  createStack
};
//# sourceMappingURL=stack.js.map
