import { focusFirst } from "../../behaviors/focus.js";
import { pushLayer } from "../../behaviors/layers.js";
import { float, placementOf } from "../../behaviors/position.js";
import { createToggle } from "../../behaviors/toggle.js";
import { addAttributes, queryAll, rootOf } from "../../core/dom.js";
import { emit, onAbort } from "../../core/events.js";
import { kebabCase } from "../../core/options.js";
import { find, referenceOf } from "../../core/target.js";
import { watchLeaving, watchOutside } from "./leaving.js";
import { renderShortForm, SHORT_FORM, textOf } from "./short-form.js";
const TOGGLES = "[data-x-toggle=tooltip]";
const placementByClass = (tip) => kebabCase(/Tooltip--((top|right|bottom|left)\w*)/.exec(tip.className)?.[1] ?? "bottom");
const createTooltip = (element, options, lifetime) => {
  const isShortForm = element.matches(SHORT_FORM);
  let tip = element;
  let isPinned;
  const conceal = (trigger, className) => {
    if (tip.matches(":focus-within")) focusFirst([trigger]);
    tip.classList.add(className);
  };
  const [setOpen, isOpen] = createToggle("tooltip", element, (signal, { trigger }) => {
    const settings = options();
    if (isShortForm) tip = renderShortForm(element, signal);
    const isShownByCss = !isShortForm && trigger.matches(`.TooltipTarget:not(${TOGGLES})`);
    tip.classList.remove("is-hidden", "is-dismissed");
    onAbort(signal, () => {
      conceal(trigger, isShownByCss ? "is-dismissed" : "is-hidden");
      tip.popover = null;
    });
    pushLayer(signal, hide);
    watchLeaving(trigger, tip, signal, () => isPinned || hide());
    if (!settings.trigger.includes("manual") && !tip.matches(".Tooltip--dismissible")) {
      watchOutside(trigger, tip, signal, () => isPinned && hide());
    }
    if (isShownByCss && !isPinned) return;
    const placement = placementOf("tooltip", element, settings) || placementByClass(tip);
    const anchor = isShortForm ? null : tip.closest("[data-x-element=tooltip-wrapper],.TooltipWrapper");
    addAttributes(tip, { popover: "manual" });
    float(tip, { trigger, anchor, placement, options: settings, onLost: hide }, signal);
  });
  const findTrigger = () => isShortForm ? element : queryAll(rootOf(tip), TOGGLES).find((toggle) => find(toggle, referenceOf(toggle)) === tip) ?? (tip.previousElementSibling ?? tip.parentElement);
  const open = (trigger, pin) => {
    const text = isShortForm ? textOf(element) : tip.textContent.trim();
    if (!text && !isShortForm) conceal(trigger, "is-dismissed");
    if (!text || !trigger?.isConnected || trigger.matches(":disabled") || lifetime.aborted) return;
    isPinned = pin || isOpen() && isPinned;
    setOpen(true, { trigger });
  };
  const show = (trigger = findTrigger()) => open(trigger, true);
  const isShownByMarkup = () => !isShortForm && !isOpen() && !!tip.offsetWidth;
  const hide = () => {
    if (lifetime.aborted || !isShownByMarkup()) return setOpen(false, {}, lifetime.aborted);
    if (!emit(tip, "hide.tooltip", {}, true)) return;
    conceal(findTrigger(), "is-hidden");
    emit(tip, "hidden.tooltip", {});
  };
  onAbort(lifetime, hide);
  return {
    show,
    hide,
    // A click on a tooltip that hovering opened keeps it open.
    toggle: (trigger) => isOpen() && isPinned || isShownByMarkup() ? hide() : show(trigger),
    peek: (trigger) => open(trigger, false),
    sync() {
      if (isOpen() && textOf(element)) tip.firstChild.data = textOf(element);
      else hide();
    }
  };
};
export {
  TOGGLES,
  createTooltip
};
//# sourceMappingURL=instance.js.map
