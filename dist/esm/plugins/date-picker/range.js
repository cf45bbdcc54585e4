import { isConnected, matches } from "../../core/dom.js";
import { byReference } from "../../core/target.js";
import { warn } from "../../core/warn.js";
const DATE_INPUTS = "input[type=date],input[type=datetime-local]";
const starts = /* @__PURE__ */ new WeakMap();
function startOf(end) {
  const start = starts.get(end);
  return isConnected(start?.input) ? start : void 0;
}
function findEnd(input, reference) {
  if (reference === "") return void 0;
  const end = byReference(input, reference);
  const isFree = end !== null && end !== input && (startOf(end)?.input ?? input) === input;
  if (isFree && matches(end, DATE_INPUTS)) return end;
  warn("datePicker", input, `data-x-range-end="${reference}" matches no date input that is free to end this range`);
  return void 0;
}
export {
  DATE_INPUTS,
  findEnd,
  startOf,
  starts
};
//# sourceMappingURL=range.js.map
