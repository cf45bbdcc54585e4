const PAGE = 10;
const inlineStep = ({ key, target }) => (+(key === "ArrowRight") - +(key === "ArrowLeft")) * (getComputedStyle(target).direction === "rtl" ? -1 : 1);
const itemForKey = (event, items, current, orientation = "vertical", wraps = true) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const { key } = event;
  const steps = { ArrowDown: 1, ArrowUp: -1, ...!wraps && { PageDown: PAGE, PageUp: -PAGE } };
  const step = orientation === "vertical" ? steps[key] : inlineStep(event);
  const index = items.indexOf(current);
  if (key === "Home") return items[0];
  if (key === "End") return items.at(-1);
  if (step) return items[index + step] ?? items.at(step > 0 === wraps ? 0 : -1);
};
export {
  inlineStep,
  itemForKey
};
//# sourceMappingURL=list-navigation.js.map
