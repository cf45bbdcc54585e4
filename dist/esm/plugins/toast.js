import { dismiss, onDismiss } from "../behaviors/dismiss.js";
import { focusedNear } from "../behaviors/focus.js";
import { scopeClassAt } from "../behaviors/scope.js";
import { addAttributes, createElement, query, queryAll, setAttributes } from "../core/dom.js";
import { emit } from "../core/events.js";
import { defineInstances } from "../core/instances.js";
import { number } from "../core/options.js";
import { ANY_CHANGE } from "../core/plugin.js";
const schema = {
  /** In milliseconds; 0 keeps the toast until it is dismissed. */
  duration: number(6e3)
};
const TICK = 100;
const shown = /* @__PURE__ */ new WeakSet();
let stack;
let home;
const placeStack = () => {
  if (!stack || !home.isConnected) return;
  const hasToasts = !!query(stack, ".Toast");
  const host = hasToasts && (focusedNear(home)?.closest(":modal") ?? queryAll(document, ":modal").pop()) || home;
  if (stack.parentNode !== host) host.append(stack);
  addAttributes(stack, { popover: "manual", "aria-live": "polite" });
  stack.togglePopover(hasToasts);
};
const addToStack = (toast2) => {
  if (!stack?.isConnected || !home.isConnected) {
    stack = query(document, ".ToastStack") ?? createElement("div", { class: "ToastStack" });
    home = stack.parentElement ?? query(document, `.${scopeClassAt(toast2)}`) ?? document.body;
  }
  if (toast2.parentNode !== stack) stack.append(toast2);
  placeStack();
};
const toasts = defineInstances("toast", ".Toast", schema, (toast2, options, lifetime) => {
  const hide = () => dismiss("toast", toast2);
  let elapsed = 0;
  const countDown = () => {
    const { duration } = options();
    if (lifetime.aborted || !duration) return;
    if (!document.hidden && !stack?.matches(":hover,:focus-within")) elapsed += TICK;
    if (elapsed > duration) hide();
    else setTimeout(countDown, TICK);
  };
  setTimeout(countDown);
  return {
    show() {
      if (shown.has(toast2)) return;
      shown.add(toast2);
      if (toast2.matches("[data-x-shown]") || !emit(toast2, "show.toast", {}, true)) return toast2.remove();
      setAttributes(toast2, { "data-x-shown": true });
      addToStack(toast2);
      toast2.animate({ visibility: ["hidden", "hidden"] }, TICK).onfinish = () => emit(toast2, "shown.toast", {});
    },
    hide
  };
});
const Toast = {
  ...toasts,
  attributeFilter: ["open"],
  connect: {
    // A modal may have opened, closed or left.
    [ANY_CHANGE]: placeStack,
    ".Toast": (element) => toasts.getOrCreateInstance(element)?.show()
  },
  listen: (delegate) => onDismiss(delegate, toasts, ".Toast")
};
const toast = (text, options = {}) => {
  const element = createElement(
    "div",
    { class: `Toast${options.tone ? ` Toast--${options.tone}` : ""}`, "data-x-duration": options.duration },
    text,
    createElement(
      "button",
      {
        type: "button",
        class: "Button Button--tertiary Button--square",
        "aria-label": options.closeLabel ?? "Dismiss",
        "data-x-dismiss": "toast"
      },
      "\xD7"
    )
  );
  document.body.append(element);
  toasts.getOrCreateInstance(element)?.show();
  return element;
};
export {
  Toast,
  toast
};
//# sourceMappingURL=toast.js.map
