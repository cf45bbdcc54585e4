import { focusFirst } from "../../behaviors/focus/focus.js";
import { pushPopupLayer } from "../../behaviors/overlays/layers.js";
import { float, placementOf } from "../../behaviors/overlays/position.js";
import { createToggle } from "../../behaviors/overlays/show-and-hide.js";
import { setPopoverOpen } from "../../behaviors/overlays/top-layer.js";
import {
  addAttributes,
  attributeOf,
  closest,
  isConnected,
  matches,
  native,
  parentOf,
  query,
  queryAll,
  rootOf,
  setAttributes,
  textOf
} from "../../core/dom.js";
import { emit, isAllowed, onAbort } from "../../core/events.js";
import { onPageChange } from "../../core/observe.js";
import { findTarget } from "../../core/target.js";
import { watchLeaving, watchOutside } from "./leaving.js";
import { renderShortForm, SHORT_FORM, shortTextOf } from "./short-form.js";
const TOGGLES = "[data-x-toggle=tooltip]";
function isEmpty(tip) {
  return textOf(tip) === "" && !query(tip, "img,svg:not(button *)");
}
const ALIGNMENTS = {
  Start: "-start",
  Top: "-start",
  Left: "-start",
  End: "-end",
  Bottom: "-end",
  Right: "-end"
};
function placementByClass(tip) {
  const [, side = "bottom", suffix = ""] = /Tooltip--(top|right|bottom|left)(\w*)/.exec(attributeOf(tip, "class") ?? "") ?? [];
  return side + (ALIGNMENTS[suffix] ?? "");
}
function createTooltip(element, options, lifetime) {
  const isShortForm = matches(element, SHORT_FORM);
  const state = createToggle("tooltip", element, enter);
  let tip = element;
  let isPinned = false;
  function conceal(trigger, className) {
    if (matches(tip, ":focus-within")) focusFirst([trigger]);
    native(tip).classList.add(className);
  }
  function hideOnLeaving(trigger, isManual, signal) {
    pushPopupLayer(tip, signal, hide);
    watchLeaving(trigger, tip, signal, () => {
      if (!isPinned) hide();
    });
    if (isManual || matches(tip, ".Tooltip--dismissible")) return;
    watchOutside(trigger, tip, signal, () => {
      if (isPinned) hide();
    });
  }
  function enter(signal, { trigger }) {
    const settings = options();
    const isManual = settings.trigger.includes("manual");
    if (isShortForm) tip = renderShortForm(element, signal);
    const isShownByCss = !isShortForm && matches(trigger, `.TooltipTarget:not(${TOGGLES})`);
    native(tip).classList.remove("is-hidden", "is-dismissed");
    onAbort(signal, () => {
      conceal(trigger, isShownByCss ? "is-dismissed" : "is-hidden");
      setPopoverOpen(tip, false);
      setAttributes(tip, { popover: null });
    });
    hideOnLeaving(trigger, isManual, signal);
    if (isShownByCss && !isPinned) return;
    const placement = placementOf("tooltip", element, settings, placementByClass(tip));
    const anchor = isShortForm ? null : closest(tip, "[data-x-element=tooltip-wrapper],.TooltipWrapper");
    addAttributes(tip, { popover: "manual" });
    float(tip, { trigger, anchor, placement, options: settings, waitsOutOfSight: isManual, onLost: hide }, signal);
    onPageChange(element, signal, () => {
      if (!matches(tip, ":popover-open")) hide();
    });
  }
  function findTrigger() {
    if (isShortForm) return element;
    const toggle = queryAll(rootOf(tip), TOGGLES).find((one) => findTarget(one) === tip);
    return toggle ?? native(tip).previousElementSibling ?? parentOf(tip);
  }
  function open(trigger, shouldPin) {
    const hasNothingToSay = isShortForm ? shortTextOf(element) === "" : isEmpty(tip);
    if (hasNothingToSay || !trigger || !isConnected(trigger) || matches(trigger, ":disabled") || lifetime.aborted) {
      return;
    }
    isPinned = shouldPin || state.isOpen && isPinned;
    state.open({ trigger });
  }
  function show(trigger = findTrigger()) {
    open(trigger, true);
  }
  function isShownByMarkup() {
    return !isShortForm && !state.isOpen && native(tip).offsetWidth > 0;
  }
  function hide() {
    if (!isShownByMarkup()) return state.close();
    if (!isAllowed(tip, "hide.tooltip")) return;
    conceal(findTrigger(), "is-hidden");
    emit(tip, "hidden.tooltip");
  }
  onAbort(lifetime, () => state.forceClose());
  return {
    show,
    hide,
    // A click on a tooltip that hovering opened keeps it open.
    toggle: (trigger) => state.isOpen && isPinned || isShownByMarkup() ? hide() : show(trigger),
    peek: (trigger) => open(trigger, false),
    sync() {
      if (!state.isOpen || shortTextOf(element) === "") hide();
      else if (textOf(tip) !== shortTextOf(element)) tip.firstChild?.replaceWith(shortTextOf(element));
    }
  };
}
export {
  TOGGLES,
  createTooltip,
  isEmpty
};
//# sourceMappingURL=instance.js.map
