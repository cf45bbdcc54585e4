import { queryAll, rootOf } from "./dom.js";
import { attempt, warn } from "./warn.js";
const find = (from, reference) => attempt(
  () => rootOf(from).getElementById(reference.trim().replace(/^#/, "")) ?? queryAll(rootOf(from), reference)[0]
);
const referenceOf = (trigger) => trigger.getAttribute("data-x-target") ?? trigger.getAttribute("commandfor") ?? trigger.getAttribute("aria-controls") ?? trigger.getAttribute("href")?.split("#")[1] ?? "";
const targetOf = (plugin, trigger, enclosing) => {
  const reference = referenceOf(trigger);
  const target = !trigger.getAttribute("data-x-target") && enclosing && trigger.closest(enclosing) || find(trigger, reference);
  if (!target) warn(plugin, trigger, `data-x-target="${reference}" matches no element`);
  return target;
};
export {
  find,
  referenceOf,
  targetOf
};
//# sourceMappingURL=target.js.map
