import { emit } from "../core/events.js";
import { targetOf } from "../core/target.js";
import { focusAnyway, rememberPlace } from "./focus.js";
import { onTrigger } from "./triggers.js";
const dismiss = (plugin, element) => {
  if (!element.isConnected || !emit(element, `hide.${plugin}`, {}, true)) return;
  const focusNeighbour = element.matches(":focus-within") && rememberPlace(element);
  const container = element.parentElement;
  const remove = () => {
    element.remove();
    if (focusNeighbour && !focusNeighbour() && container) focusAnyway(container);
  };
  element.addEventListener(`hidden.${plugin}`, remove, { capture: true, once: true });
  emit(element, `hidden.${plugin}`, {});
};
const onDismiss = (delegate, plugin, enclosing) => onTrigger(
  delegate,
  `[data-x-dismiss=${plugin.name}]`,
  (trigger) => plugin.getOrCreateInstance(targetOf(plugin.name, trigger, enclosing))?.hide()
);
export {
  dismiss,
  onDismiss
};
//# sourceMappingURL=dismiss.js.map
