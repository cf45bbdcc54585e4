import { focusFirst, tabStops } from "../../behaviors/focus/focus.js";
import { isTab } from "../../behaviors/focus/keys.js";
import { inlineStep } from "../../behaviors/lists/navigation.js";
import { addMonths, startOfWeek } from "./days.js";
function dayAfterKey(event, day, firstWeekday) {
  const months = event.shiftKey ? 12 : 1;
  const targets = {
    ArrowLeft: day + inlineStep(event),
    ArrowRight: day + inlineStep(event),
    ArrowUp: day - 7,
    ArrowDown: day + 7,
    Home: startOfWeek(day, firstWeekday),
    End: startOfWeek(day, firstWeekday) + 6,
    PageUp: addMonths(day, -months),
    PageDown: addMonths(day, months)
  };
  return event.altKey || event.ctrlKey || event.metaKey ? void 0 : targets[event.key];
}
function isPickerKey({ key, altKey }) {
  return altKey ? key === "ArrowDown" : key === " " || key === "F4";
}
function keepTabInside(dialog, event) {
  if (!isTab(event) || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  const stops = event.shiftKey ? tabStops(dialog).reverse() : tabStops(dialog);
  focusFirst([...stops.slice(stops.indexOf(event.target) + 1), ...stops]);
}
export {
  dayAfterKey,
  isPickerKey,
  keepTabInside
};
//# sourceMappingURL=keys.js.map
