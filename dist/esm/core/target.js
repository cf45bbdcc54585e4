import { attributeOf, closest, IGNORED, matches, query, rootOf } from "./dom.js";
import { attempt, warn } from "./warn.js";
function byId(from, id) {
  const found = attempt(() => rootOf(from).getElementById(id)) ?? null;
  return matches(found, IGNORED) ? bySelector(from, `#${CSS.escape(id)}`) : found;
}
function bySelector(from, selector) {
  return attempt(() => query(rootOf(from), selector)) ?? null;
}
function byFragment(from, address) {
  const fragment = /#(.*)/s.exec(address)?.[1] ?? "";
  const root = rootOf(from);
  return attempt(() => root.getElementById(fragment) ?? root.getElementById(decodeURIComponent(fragment))) ?? null;
}
function byReference(from, reference) {
  return byId(from, reference.trim().replace(/^#/, "")) ?? bySelector(from, reference);
}
function findTarget(trigger) {
  const reference = attributeOf(trigger, "data-x-target");
  if (reference !== null) return byReference(trigger, reference);
  const id = attributeOf(trigger, "commandfor") ?? attributeOf(trigger, "aria-controls");
  return id === null ? byFragment(trigger, attributeOf(trigger, "href") ?? "") : byId(trigger, id);
}
function targetOf(plugin, trigger, enclosing) {
  const reference = attributeOf(trigger, "data-x-target") ?? "";
  const around = reference === "" && enclosing !== void 0 ? closest(trigger, enclosing) : null;
  const target = around ?? findTarget(trigger);
  if (!target) warn(plugin, trigger, `data-x-target="${reference}" matches no element`);
  return target;
}
export {
  byFragment,
  byId,
  byReference,
  findTarget,
  targetOf
};
//# sourceMappingURL=target.js.map
