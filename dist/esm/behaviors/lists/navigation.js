const ROW_STEPS = { ArrowDown: 1, ArrowUp: -1 };
const PAGE_STEPS = { PageDown: 10, PageUp: -10 };
function inlineStep({ key, target }) {
  if (key !== "ArrowLeft" && key !== "ArrowRight") return 0;
  const forward = getComputedStyle(target).direction === "rtl" ? "ArrowLeft" : "ArrowRight";
  return key === forward ? 1 : -1;
}
function stepOf(event, { orientation = "vertical", wraps = true }) {
  if (orientation === "horizontal") return inlineStep(event);
  return ROW_STEPS[event.key] ?? (wraps ? 0 : PAGE_STEPS[event.key] ?? 0);
}
function itemForKey(event, items, current, navigation = {}) {
  if (event.altKey || event.ctrlKey || event.metaKey) return void 0;
  if (event.key === "Home") return items[0];
  if (event.key === "End") return items.at(-1);
  const step = stepOf(event, navigation);
  if (step === 0) return void 0;
  const index = items.indexOf(current);
  if (index < 0) return items.at(step > 0 ? 0 : -1);
  if (navigation.wraps === false) return items[Math.max(0, Math.min(index + step, items.length - 1))];
  return items.at((index + step) % items.length);
}
export {
  inlineStep,
  itemForKey
};
//# sourceMappingURL=navigation.js.map
