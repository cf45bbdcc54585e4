import { onDismiss } from "../../behaviors/overlays/dismiss.js";
import { addAttributes, closest, contains, matches, native, onlyIf, setAttributes } from "../../core/dom.js";
import { ensureId, idsIn, setDescribedBy } from "../../core/ids.js";
import { defineInstances } from "../../core/instances.js";
import { GENERATED } from "../../core/morph.js";
import { readOptions } from "../../core/options.js";
import { findTarget, targetOf } from "../../core/target.js";
import { createTooltip, isEmpty, TOGGLES } from "./instance.js";
import { schema } from "./options.js";
import { exposeShortForm, SHORT_FORM } from "./short-form.js";
const TRIGGERS = `${SHORT_FORM},${TOGGLES},.TooltipTarget:has(+.Tooltip:not(.is-hidden,.is-visible))`;
const CLICKS = `${TOGGLES},[data-x-dismiss=tooltip]`;
const CLOSING = ".Tooltip,dialog:not([open]),[popover]:not(:popover-open)";
const tooltips = defineInstances("tooltip", `.Tooltip,${SHORT_FORM}`, schema, createTooltip);
function describe(trigger, tip) {
  if (!trigger || !tip) return;
  addAttributes(tip, { role: "tooltip" });
  const id = ensureId(tip);
  if (!idsIn(trigger, "aria-labelledby").includes(id)) setDescribedBy(trigger, id, true);
}
function connectTip(tip) {
  if (matches(tip, `${GENERATED}:not(:popover-open)`)) return native(tip).remove();
  setAttributes(tip, { "data-oriel-empty": onlyIf(isEmpty(tip)) });
  if (matches(tip, ".TooltipTarget+*")) describe(native(tip).previousElementSibling, tip);
}
function holderOf(trigger) {
  if (matches(trigger, TOGGLES)) return targetOf("tooltip", trigger);
  return matches(trigger, SHORT_FORM) ? trigger : native(trigger).nextElementSibling;
}
function opensOn(trigger, way) {
  const ways = readOptions("tooltip", schema, holderOf(trigger) ?? trigger).trigger;
  if (ways.length > 0) return ways.includes(way);
  return way === "hover" || matches(trigger, TOGGLES);
}
function listenToTriggers(delegate) {
  let isTouch = false;
  let isModalClosing = false;
  let pendingHover;
  function peek(trigger) {
    clearTimeout(pendingHover);
    tooltips.getOrCreateInstance(holderOf(trigger))?.peek(trigger);
  }
  delegate("pointerover", TRIGGERS, (trigger, event) => {
    isTouch = event.pointerType === "touch";
    if (isTouch || contains(trigger, event.relatedTarget) || !opensOn(trigger, "hover")) return;
    const { delay } = readOptions("tooltip", schema, holderOf(trigger) ?? trigger);
    if (delay === 0) return peek(trigger);
    clearTimeout(pendingHover);
    pendingHover = setTimeout(() => {
      if (matches(trigger, ":hover")) peek(trigger);
    }, delay);
  });
  delegate("hide.modal", "dialog", () => {
    isModalClosing = true;
    setTimeout(() => isModalClosing = false);
  });
  delegate("focusin", TRIGGERS, (trigger, event) => {
    const isHandedBack = isModalClosing || closest(event.relatedTarget, CLOSING) !== null;
    if (!isHandedBack && matches(event.target, ":focus-visible") && opensOn(trigger, "hover")) peek(trigger);
  });
  delegate("click", TRIGGERS, (trigger, event) => {
    if (closest(event.target, ".Tooltip")) return;
    const isTap = isTouch && opensOn(trigger, "hover") && !matches(trigger, "[aria-haspopup]");
    if (!isTap && !opensOn(trigger, "click")) return;
    clearTimeout(pendingHover);
    tooltips.getOrCreateInstance(holderOf(trigger))?.toggle(trigger);
  });
}
const Tooltip = {
  ...tooltips,
  markup: `${CLICKS},.Tooltip,${SHORT_FORM}`,
  clicks: CLICKS,
  attributeFilter: ["data-x-tooltip", "aria-describedby", "aria-description", "aria-label"],
  connect: {
    [SHORT_FORM](host) {
      exposeShortForm(host);
      tooltips.getInstance(host)?.sync();
    },
    [TOGGLES]: (trigger) => describe(trigger, findTarget(trigger)),
    ".Tooltip": connectTip
  },
  listen(delegate) {
    listenToTriggers(delegate);
    onDismiss(delegate, tooltips, ".Tooltip");
  }
};
export {
  Tooltip
};
//# sourceMappingURL=tooltip.js.map
