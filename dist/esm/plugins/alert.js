import { dismiss, onDismiss } from "../behaviors/overlays/dismiss.js";
import { defineInstances } from "../core/instances.js";
const TRIGGERS = "[data-x-dismiss=alert]";
const alerts = defineInstances("alert", "*", {}, (element) => ({
  /** Removes the element from the page. */
  hide: () => dismiss("alert", element)
}));
const Alert = {
  ...alerts,
  markup: TRIGGERS,
  clicks: TRIGGERS,
  listen: (delegate) => onDismiss(delegate, alerts, ".Alert")
};
export {
  Alert
};
//# sourceMappingURL=alert.js.map
