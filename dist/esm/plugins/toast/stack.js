import { focusedNear } from "../../behaviors/focus/focus.js";
import { setPopoverOpen } from "../../behaviors/overlays/top-layer.js";
import { scopeClassAt } from "../../behaviors/page/scope.js";
import {
  addAttributes,
  closest,
  createElement,
  isConnected,
  matches,
  native,
  parentOf,
  query,
  queryEvery,
  setAttributes,
  textOf
} from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { ensureId, idOf, isGeneratedId } from "../../core/ids.js";
import { GENERATED, onMorph } from "../../core/morph.js";
import { onPageChange } from "../../core/observe.js";
import { byId } from "../../core/target.js";
import { swapsById } from "../../hosts/markup.js";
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
  const toasts = /* @__PURE__ */ new Map();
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
  function keepTarget(id) {
    if (id === "" || isGeneratedId(id) || byId(document, id) || !swapsById()) return;
    native(stack).append(createElement("div", { id, hidden: true }));
  }
  function putBackReplaced() {
    for (const [toast, isTimed] of toasts) {
      const successor = isConnected(toast) || !isTimed ? null : byId(document, idOf(toast));
      if (!successor || parentOf(successor) !== stack || textOf(successor) === "") continue;
      setAttributes(toast, { id: null });
      ensureId(toast);
      native(successor).before(toast);
    }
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
  onPageChange(home, signal, putBackReplaced);
  onPageChange(home, signal, place);
  onMorph(stack, signal, () => native(stack).prepend(...[...toasts.keys()].filter((toast) => !isConnected(toast))));
  return {
    get isUsable() {
      return isConnected(home) && isConnected(stack);
    },
    get size() {
      return toasts.size;
    },
    get isInUse() {
      return matches(stack, hasMouse ? ":hover,:has(:focus-visible)" : ":has(:focus-visible)");
    },
    add(toast, isTimed, whileShown) {
      toasts.set(toast, isTimed);
      onAbort(whileShown, () => {
        toasts.delete(toast);
        keepTarget(idOf(toast));
      });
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
