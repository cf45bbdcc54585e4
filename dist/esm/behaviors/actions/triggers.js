import { attributeOf, closest, contains, matches, setAttributes } from "../../core/dom.js";
import { ensureId, idsIn } from "../../core/ids.js";
const DISABLED = ":disabled,[disabled],[aria-disabled=true i]";
const CHOICES = "[type=checkbox i],[type=radio i]";
const IN_ROWS = 'input,select,textarea,label,a[href]:not([href^="#"]),[type=submit i],[data-x-toggle],[data-x-dismiss],[data-x-confirm]';
function isForInnerControl(trigger, target) {
  if (matches(trigger, "label")) return false;
  const control = closest(target, matches(trigger, "tr") ? IN_ROWS : `${CHOICES},label:has(${CHOICES})`);
  return control !== null && control !== trigger && contains(trigger, control);
}
function onTrigger(delegate, selector, handler) {
  delegate("click", selector, (trigger, event) => {
    if (event.defaultPrevented || isForInnerControl(trigger, event.target)) return;
    if (matches(trigger, ":not([type]),[popovertarget]")) event.preventDefault();
    const isRepeat = event.isTrusted && event.detail > 1 && matches(trigger, "[data-x-dismiss]");
    if (!matches(trigger, DISABLED) && !isRepeat) handler(trigger);
  });
}
function setControls(trigger, target) {
  if (!target) return;
  const id = ensureId(target);
  if (!idsIn(trigger, "aria-controls").includes(id)) setAttributes(trigger, { "aria-controls": id });
}
function valueOf(trigger) {
  return (trigger && attributeOf(trigger, "value")) ?? "";
}
export {
  DISABLED,
  onTrigger,
  setControls,
  valueOf
};
//# sourceMappingURL=triggers.js.map
