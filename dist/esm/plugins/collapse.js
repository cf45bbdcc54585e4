import { onTrigger, setControls } from "../behaviors/actions/triggers.js";
import { whenReported } from "../behaviors/fields/reports.js";
import { focusedNear, focusFirst } from "../behaviors/focus/focus.js";
import { attributeOf, closest, contains, isConnected, matches, parentOf, setAttributes } from "../core/dom.js";
import { emit, isAllowed, onAbort } from "../core/events.js";
import { defineInstances } from "../core/instances.js";
import { onMorph } from "../core/morph.js";
import { watch } from "../core/observe.js";
import { findTarget, targetOf } from "../core/target.js";
const TRIGGERS = "[data-x-toggle=collapse]";
const triggersByTarget = /* @__PURE__ */ new WeakMap();
const connected = /* @__PURE__ */ new WeakSet();
function isOpen(target) {
  return attributeOf(target, "hidden") === null;
}
function triggersOf(target) {
  const triggers = triggersByTarget.get(target) ?? /* @__PURE__ */ new Set();
  for (const trigger of triggers) if (!isConnected(trigger)) triggers.delete(trigger);
  return [...triggers];
}
function createCollapse(target, _options, lifetime) {
  const hiddenValue = attributeOf(target, "hidden") ?? "";
  let wasServedOpen = isOpen(target);
  let wasOpen = wasServedOpen;
  function markTriggers() {
    wasOpen = isOpen(target);
    for (const trigger of triggersOf(target)) setAttributes(trigger, { "aria-expanded": wasOpen });
  }
  function setOpen(shouldOpen) {
    setAttributes(target, { hidden: shouldOpen ? null : hiddenValue });
    markTriggers();
  }
  function request(shouldOpen) {
    const [before, after] = shouldOpen ? ["show", "shown"] : ["hide", "hidden"];
    if (shouldOpen === isOpen(target) || !isAllowed(target, `${before}.collapse`)) return;
    if (!shouldOpen && contains(target, focusedNear(target))) {
      focusFirst(triggersOf(target).filter((trigger) => !contains(target, trigger)));
    }
    setOpen(shouldOpen);
    emit(target, `${after}.collapse`);
  }
  onMorph(target, lifetime, () => {
    if (isOpen(target) === wasServedOpen) setOpen(wasOpen);
    else wasServedOpen = isOpen(target);
  });
  watch(target, lifetime, markTriggers);
  onAbort(lifetime, () => {
    if (!isConnected(target)) triggersOf(target).filter(findTarget).forEach(connectTrigger);
  });
  return { show: () => request(true), hide: () => request(false), toggle: () => request(!isOpen(target)) };
}
const collapses = defineInstances("collapse", "*", {}, createCollapse);
function connectTrigger(trigger) {
  const target = targetOf("collapse", trigger);
  if (!target) return;
  const isNew = !connected.has(trigger) && !triggersByTarget.has(target);
  connected.add(trigger);
  triggersByTarget.set(target, (triggersByTarget.get(target) ?? /* @__PURE__ */ new Set()).add(trigger));
  collapses.getOrCreateInstance(target);
  if (isNew && isOpen(target) && matches(trigger, "[aria-expanded=false i]")) setAttributes(target, { hidden: "" });
  setControls(trigger, target);
  setAttributes(trigger, { "aria-expanded": isOpen(target) });
}
function reveal(field) {
  for (let box = closest(field, "[hidden]"); box; box = closest(parentOf(box), "[hidden]")) {
    collapses.getInstance(box)?.show();
  }
}
const Collapse = {
  ...collapses,
  markup: TRIGGERS,
  clicks: TRIGGERS,
  attributeFilter: ["aria-expanded"],
  connect: { [TRIGGERS]: connectTrigger },
  listen(delegate) {
    onTrigger(delegate, TRIGGERS, (trigger) => {
      connectTrigger(trigger);
      collapses.getOrCreateInstance(findTarget(trigger))?.toggle();
    });
    delegate("invalid", "[hidden],[hidden] *", whenReported(reveal));
  }
};
export {
  Collapse
};
//# sourceMappingURL=collapse.js.map
