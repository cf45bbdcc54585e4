import { emit } from "../core/events.js";
import { focusAnyway, rememberPlace } from "./focus.js";
function dismiss(plugin, element) {
  if (!element.isConnected || !emit(element, `hide.${plugin}`, {}, true)) return;
  const focusNeighbour = element.matches(":focus-within") && rememberPlace(element);
  const container = element.parentElement;
  const remove = () => {
    element.remove();
    if (focusNeighbour && !focusNeighbour() && container) focusAnyway(container);
  };
  element.addEventListener(`hidden.${plugin}`, remove, { capture: true, once: true });
  emit(element, `hidden.${plugin}`, {});
}
export {
  dismiss
};
//# sourceMappingURL=dismiss.js.map
