import { addAttributes, ensureId, queryAll, rootOf, setAttributes } from "../core/dom.js";
import { on, onAbort } from "../core/events.js";
import { find, referenceOf, targetOf } from "../core/target.js";
import { warn } from "../core/warn.js";
import { onDismiss } from "./dismiss.js";
import { focusedNear, rememberPlace } from "./focus.js";
import { pushLayer } from "./layers.js";
import { float, placementOf } from "./position.js";
import { createToggle } from "./toggle.js";
import { onTrigger } from "./triggers.js";
const expanded = /* @__PURE__ */ new WeakSet();
const popupOf = (trigger) => trigger.popoverTargetElement ?? find(trigger, referenceOf(trigger));
const createPopup = (name, popup, options, lifetime, enter, goBack, source = popup) => {
  const [setOpen, isOpen] = createToggle(name, source, (signal, { trigger }) => {
    const focusNearTrigger = rememberPlace(trigger);
    const settings = options();
    const placement = placementOf(name, source, settings) || "bottom-start";
    setAttributes(popup, { popover: "manual" });
    float(popup, { trigger, placement, options: settings, onLost: close }, signal);
    expanded.add(trigger);
    setAttributes(trigger, { "aria-expanded": true });
    onAbort(signal, () => {
      expanded.delete(trigger);
      setAttributes(trigger, { "aria-expanded": false });
      if (!popup.contains(focusedNear(popup)) && document.activeElement !== document.body) return;
      if (!trigger.isConnected) trigger = findTrigger() ?? trigger;
      trigger.focus({ preventScroll: true });
      if (focusedNear(trigger) !== trigger) focusNearTrigger();
    });
    pushLayer(signal, () => goBack?.() || hide());
    const hideIfOutside = (event) => {
      const isModal = event.target.matches("dialog");
      if (!isModal && event.composedPath().some((node) => node === popup || node === trigger)) return;
      if (isModal && event.type === "pointerdown") event.stopPropagation();
      hide();
    };
    for (const type of ["pointerdown", "focusin", "show.modal"]) {
      on(document, type, signal, hideIfOutside, true);
    }
    enter(signal, trigger);
  });
  const findTrigger = () => queryAll(rootOf(popup), `[data-x-toggle=${name}],[popovertarget]`).find((trigger) => popupOf(trigger) === popup);
  const show = (trigger) => {
    if (isOpen() || !popup.isConnected || lifetime.aborted) return;
    if (trigger ??= findTrigger()) setOpen(true, { trigger });
    else warn(name, popup, "no trigger names it");
  };
  const hide = () => setOpen(false);
  const close = () => setOpen(false, {}, true);
  onAbort(lifetime, close);
  return {
    get isOpen() {
      return isOpen();
    },
    show,
    hide,
    toggle: (trigger) => isOpen() ? hide() : show(trigger)
  };
};
const connectTriggers = (name, kind) => ({
  [`[data-x-toggle=${name}]`](trigger) {
    const popup = popupOf(trigger);
    addAttributes(trigger, { "aria-haspopup": kind, "aria-controls": popup && ensureId(popup) });
    setAttributes(trigger, { "aria-expanded": expanded.has(trigger) });
  }
});
const listenToTriggers = (delegate, popups, selector) => {
  const { name } = popups;
  onTrigger(
    delegate,
    `[data-x-toggle=${name}]`,
    (trigger) => popups.getOrCreateInstance(popupOf(trigger) ?? targetOf(name, trigger))?.toggle(trigger)
  );
  onDismiss(delegate, popups, selector);
  delegate(
    "toggle",
    `${selector}:popover-open`,
    (popup, event) => popups.getOrCreateInstance(popup)?.show(event.source)
  );
};
export {
  connectTriggers,
  createPopup,
  listenToTriggers
};
//# sourceMappingURL=popup.js.map
