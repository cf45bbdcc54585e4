import { dismiss } from "../behaviors/dismiss.js";
import { onTrigger } from "../behaviors/triggers.js";
import { defineInstances } from "../core/instances.js";
import { targetOf } from "../core/target.js";
const alerts = defineInstances("alert", "*", {}, (element) => ({
  /** Removes the element from the page. */
  hide: () => dismiss("alert", element)
}));
const Alert = {
  ...alerts,
  listen(delegate) {
    onTrigger(
      delegate,
      "[data-x-dismiss=alert]",
      (trigger) => alerts.getOrCreateInstance(targetOf("alert", trigger, ".Alert"))?.hide()
    );
  }
};
export {
  Alert
};
//# sourceMappingURL=alert.js.map
