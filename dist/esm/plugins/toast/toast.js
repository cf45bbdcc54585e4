import { dismiss, onDismiss } from "../../behaviors/overlays/dismiss.js";
import { CLOSE, createIconButton } from "../../behaviors/page/icons.js";
import { REGION_DELAY } from "../../behaviors/page/status.js";
import { createElement, matches, native, query, setAttributes } from "../../core/dom.js";
import { emit, isAllowed } from "../../core/events.js";
import { ensureId } from "../../core/ids.js";
import { defineInstances } from "../../core/instances.js";
import { warn } from "../../core/warn.js";
import { schema } from "./options.js";
import { createStack } from "./stack.js";
const DISMISS = "[data-x-dismiss=toast]";
const TICK = 100;
const MOST_TOASTS = 1e3;
let stack;
function stackFor(toast2) {
  if (stack?.isUsable === true) return stack;
  stack?.dispose();
  stack = createStack(toast2);
  return stack;
}
function addCloseButton(toast2, label) {
  const own = query(toast2, `${DISMISS}[data-oriel-close]`);
  if (!own && query(toast2, `${DISMISS}:not(.Toast__action)`)) return;
  const button = own ?? native(toast2).appendChild(createIconButton(CLOSE, label));
  setAttributes(button, { "data-x-dismiss": "toast", "data-oriel-close": true, "aria-label": label });
}
function createToast(toast2, options, lifetime) {
  let hasShown = false;
  let elapsed = 0;
  function hide() {
    dismiss("toast", toast2);
  }
  function countDown() {
    const { duration } = options();
    if (lifetime.aborted || duration === 0) return;
    if (!document.hidden && stack?.isInUse !== true) elapsed += TICK;
    if (elapsed > duration) hide();
    else setTimeout(countDown, TICK);
  }
  function show() {
    const isMarked = matches(toast2, "[data-oriel-shown]");
    if (hasShown && isMarked) return addCloseButton(toast2, options().closeLabel);
    if (isMarked || !isAllowed(toast2, "show.toast")) return native(toast2).remove();
    if (!hasShown && stackFor(toast2).size >= MOST_TOASTS) {
      warn("toast", document.body, `${MOST_TOASTS} toasts show already, so further ones are left out`);
      return native(toast2).remove();
    }
    if (!hasShown) setTimeout(countDown);
    hasShown = true;
    elapsed = 0;
    setAttributes(toast2, { "data-oriel-shown": true });
    ensureId(toast2);
    addCloseButton(toast2, options().closeLabel);
    stackFor(toast2).add(toast2, options().duration !== 0, lifetime);
    const waiting = native(toast2).animate({ visibility: ["hidden", "hidden"] }, REGION_DELAY);
    waiting.onfinish = () => emit(toast2, "shown.toast");
  }
  return { show, hide };
}
const TOASTS = ".Toast:not(html,body,.ToastStack,:has(.ToastStack),.Toast *)";
const toasts = defineInstances("toast", TOASTS, schema, createToast);
const Toast = {
  ...toasts,
  markup: `.Toast,${DISMISS}`,
  clicks: DISMISS,
  // The stack follows modals as they open and close.
  attributeFilter: ["open"],
  connect: { [TOASTS]: (element) => toasts.getOrCreateInstance(element)?.show() },
  listen: (delegate) => onDismiss(delegate, toasts, TOASTS)
};
function toast(text, { tone, title, ...options } = {}) {
  const element = createElement("div", { class: tone === void 0 ? "Toast" : `Toast Toast--${tone}` }, text);
  if (title !== void 0) element.prepend(createElement("strong", { class: "Toast__title" }, title), " ");
  document.body.append(element);
  toasts.getOrCreateInstance(element, options)?.show();
  return element;
}
export {
  Toast,
  toast
};
//# sourceMappingURL=toast.js.map
