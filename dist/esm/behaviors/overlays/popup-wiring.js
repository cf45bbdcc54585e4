import { addAttributes, matches, setAttributes } from "../../core/dom.js";
import { targetOf } from "../../core/target.js";
import { onTrigger, setControls } from "../actions/triggers.js";
import { onDismiss } from "./dismiss.js";
import { isExpanded, popupOf } from "./expanded.js";
function connectTriggers(name, kind) {
  return {
    [`[data-x-toggle=${name}]`](trigger) {
      addAttributes(trigger, { "aria-haspopup": kind });
      setControls(trigger, popupOf(trigger));
      setAttributes(trigger, { "aria-expanded": isExpanded(trigger) });
    }
  };
}
function listenToTriggers(delegate, popups, selector) {
  const { name } = popups;
  onTrigger(
    delegate,
    `[data-x-toggle=${name}]`,
    (trigger) => popups.getOrCreateInstance(popupOf(trigger) ?? targetOf(name, trigger))?.toggle(trigger)
  );
  onDismiss(delegate, popups, selector);
  delegate("toggle", selector, (popup, event) => {
    if (matches(popup, ":popover-open")) popups.getOrCreateInstance(popup)?.show(event.source);
  });
}
export {
  connectTriggers,
  listenToTriggers
};
//# sourceMappingURL=popup-wiring.js.map
