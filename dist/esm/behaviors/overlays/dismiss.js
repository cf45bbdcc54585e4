import { isConnected, matches, native, parentOf } from "../../core/dom.js";
import { emit, isAllowed } from "../../core/events.js";
import { targetOf } from "../../core/target.js";
import { warn } from "../../core/warn.js";
import { onTrigger } from "../actions/triggers.js";
import { focusAnyway, rememberPlace } from "../focus/focus.js";
function removeKeepingFocus(element) {
  const focusNeighbour = matches(element, ":focus-within") ? rememberPlace(element) : void 0;
  const container = parentOf(element);
  native(element).remove();
  if (focusNeighbour && !focusNeighbour() && container) focusAnyway(container);
}
function dismiss(plugin, element) {
  if (matches(element, "html,head,body")) return warn(plugin, element, "the page itself cannot be dismissed");
  if (!isConnected(element) || !isAllowed(element, `hide.${plugin}`)) return;
  native(element).addEventListener(`hidden.${plugin}`, () => removeKeepingFocus(element), {
    capture: true,
    once: true
  });
  emit(element, `hidden.${plugin}`);
}
function onDismiss(delegate, plugin, enclosing) {
  onTrigger(
    delegate,
    `[data-x-dismiss=${plugin.name}]`,
    (trigger) => plugin.getOrCreateInstance(targetOf(plugin.name, trigger, enclosing))?.hide()
  );
}
export {
  dismiss,
  onDismiss
};
//# sourceMappingURL=dismiss.js.map
