import { focusFirst, tabStops } from "../behaviors/focus.js";
import { connectTriggers, createPopup, listenToTriggers } from "../behaviors/popup.js";
import { positionSchema } from "../behaviors/position.js";
import { addAttributes, ensureId, query } from "../core/dom.js";
import { defineInstances } from "../core/instances.js";
const popovers = defineInstances(
  "popover",
  ".Popover",
  positionSchema,
  (popover, options, lifetime) => createPopup("popover", popover, options, lifetime, (_signal, trigger) => {
    const title = popover.matches("[aria-label]") ? null : ensureId(query(popover, ".Popover__title") ?? trigger);
    addAttributes(popover, { role: "dialog", tabindex: -1, "aria-labelledby": title });
    focusFirst([query(popover, "[autofocus]"), ...tabStops(popover), popover]);
  })
);
const Popover = {
  ...popovers,
  attributeFilter: ["aria-expanded"],
  connect: connectTriggers("popover", "dialog"),
  listen: (delegate) => listenToTriggers(delegate, popovers, ".Popover")
};
export {
  Popover
};
//# sourceMappingURL=popover.js.map
