import { matches } from "../../core/dom.js";
import { BEFORE_ALL } from "../../core/plugin.js";
import { refuseEarlyFetches } from "../../hosts/early-fetches.js";
function withholdPresses(delegate, selector) {
  const conceal = (_control, event) => event.stopImmediatePropagation();
  for (const name of ["pointerdown", "mousedown", "touchstart"]) delegate(name, selector, conceal, BEFORE_ALL);
  delegate(
    "keydown",
    selector,
    (control, event) => {
      if (event.key === "Enter" && matches(event.target, "a[href]")) conceal(control, event);
    },
    BEFORE_ALL
  );
  refuseEarlyFetches(selector);
}
export {
  withholdPresses
};
//# sourceMappingURL=presses.js.map
