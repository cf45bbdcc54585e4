import { entryOf, focusFirst, tabStops } from "../behaviors/focus/focus.js";
import { createPopup } from "../behaviors/overlays/popup.js";
import { connectTriggers, listenToTriggers } from "../behaviors/overlays/popup-wiring.js";
import { positionSchema } from "../behaviors/overlays/position.js";
import { addAttributes, matches, query } from "../core/dom.js";
import { pointAt } from "../core/ids.js";
import { defineInstances } from "../core/instances.js";
const TRIGGERS = "[data-x-toggle=popover],[data-x-dismiss=popover]";
function createPopover(popup, options, lifetime) {
  function addRoleAndName(trigger) {
    addAttributes(popup, { role: "dialog", tabindex: -1 });
    if (matches(popup, '[aria-label]:not([aria-label=""])')) return;
    pointAt(popup, "aria-labelledby", query(popup, ".Popover__title") ?? trigger);
  }
  return createPopup({
    name: "popover",
    popup,
    options,
    lifetime,
    restore: addRoleAndName,
    enter(_signal, trigger) {
      addRoleAndName(trigger);
      focusFirst([query(popup, "[autofocus]"), ...tabStops(popup).map(entryOf), popup]);
    }
  });
}
const popovers = defineInstances("popover", ".Popover", positionSchema, createPopover);
const Popover = {
  ...popovers,
  markup: `${TRIGGERS},.Popover`,
  clicks: TRIGGERS,
  attributeFilter: ["aria-expanded"],
  connect: connectTriggers("popover", "dialog"),
  listen: (delegate) => listenToTriggers(delegate, popovers, ".Popover")
};
export {
  Popover
};
//# sourceMappingURL=popover.js.map
