import { onDismiss } from "../../behaviors/dismiss.js";
import { addAttributes, ensureId, setDescribedBy } from "../../core/dom.js";
import { defineInstances } from "../../core/instances.js";
import { readOptions } from "../../core/options.js";
import { find, referenceOf, targetOf } from "../../core/target.js";
import { createTooltip, TOGGLES } from "./instance.js";
import { schema } from "./options.js";
import { GENERATED, SHORT_FORM, wireShortForm } from "./short-form.js";
const TRIGGERS = `${SHORT_FORM},${TOGGLES},.TooltipTarget:has(+.Tooltip:not(.is-hidden,.is-visible))`;
const tooltips = defineInstances("tooltip", `.Tooltip,${SHORT_FORM}`, schema, createTooltip);
const describe = (trigger, tip) => {
  if (!trigger || !tip) return;
  addAttributes(tip, { role: "tooltip" });
  if (!trigger.getAttribute("aria-labelledby")?.includes(ensureId(tip))) setDescribedBy(trigger, ensureId(tip), true);
};
const resolve = (trigger) => {
  const isToggle = trigger.matches(TOGGLES);
  const element = isToggle ? targetOf("tooltip", trigger) : trigger.matches(SHORT_FORM) ? trigger : trigger.nextElementSibling;
  const options = readOptions("tooltip", schema, element ?? trigger);
  return [element, options.trigger[0] ? options.trigger : isToggle ? ["click", "hover"] : ["hover"], options.delay];
};
const Tooltip = {
  ...tooltips,
  attributeFilter: ["data-x-tooltip", "aria-describedby", "aria-description", "aria-label"],
  connect: {
    [SHORT_FORM](host) {
      wireShortForm(host);
      tooltips.getInstance(host)?.sync();
    },
    [TOGGLES]: (trigger) => describe(trigger, find(trigger, referenceOf(trigger))),
    ".TooltipTarget+.Tooltip": (tip) => describe(tip.previousElementSibling, tip),
    // Left in HTML that a page cache stored while the tooltip showed.
    [`${GENERATED}:not(:popover-open)`]: (tip) => tip.remove()
  },
  listen(delegate) {
    let isTouch;
    let pendingHover;
    const peek = (trigger, isHover) => {
      const [element, opensOn, delay] = resolve(trigger);
      const open = () => tooltips.getOrCreateInstance(element)?.peek(trigger);
      if (!opensOn.includes("hover")) return;
      clearTimeout(pendingHover);
      if (isHover && delay) pendingHover = setTimeout(() => trigger.matches(":hover") && open(), delay);
      else open();
    };
    delegate("pointerover", TRIGGERS, (trigger, event) => {
      isTouch = event.pointerType === "touch";
      if (!isTouch && !trigger.contains(event.relatedTarget)) peek(trigger, true);
    });
    delegate("focusin", TRIGGERS, (trigger, event) => {
      const isComingBack = event.relatedTarget?.closest(".Tooltip");
      if (!isComingBack && event.target.matches(":focus-visible")) peek(trigger);
    });
    delegate("click", TRIGGERS, (trigger, event) => {
      const [element, opensOn] = resolve(trigger);
      if (event.target.closest(".Tooltip")) return;
      const isTap = isTouch && opensOn.includes("hover") && !trigger.matches("[aria-haspopup]");
      if (!opensOn.includes("click") && !isTap) return;
      clearTimeout(pendingHover);
      tooltips.getOrCreateInstance(element)?.toggle(trigger);
    });
    onDismiss(delegate, tooltips, ".Tooltip");
  }
};
export {
  Tooltip
};
//# sourceMappingURL=tooltip.js.map
