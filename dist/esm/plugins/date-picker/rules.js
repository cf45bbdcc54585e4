import { format } from "../../behaviors/page/format.js";
import { countFrom, DAY_LENGTH, dayAt, isWithin, weekdayOf } from "./days.js";
import { dayIn, freeSides } from "./model.js";
import { nearestSlot, slotsOn } from "./side.js";
const LONGEST_SEARCH = 400;
function hasClosedDay({ options, closedSpans }, [first, last]) {
  const week = countFrom(first, Math.min(last - first + 1, 7));
  return week.some((day) => options.disabledDays.includes(weekdayOf(day))) || first <= last && closedSpans.some(([from, to]) => from <= last && to >= first);
}
function objectionToLength(model, [first, last]) {
  const { maxDays, maxDaysMessage, rangeGaps, gapMessage } = model.options;
  if (maxDays > 0 && last - first >= maxDays) return format(maxDaysMessage, { count: maxDays }, model.start);
  return !rangeGaps && hasClosedDay(model, [first + 1, last - 1]) ? gapMessage : "";
}
function objectionToRange(model, [first, last]) {
  const { minDays, minDaysMessage, orderMessage } = model.options;
  if (last < first) return orderMessage;
  if (last - first + 1 < minDays) return format(minDaysMessage, { count: minDays }, model.start);
  return objectionToLength(model, [first, last]);
}
function isClosedTo(model, side, day) {
  return !side.isLocked && hasClosedDay(model, [day, day]);
}
function usualTime({ value, bounds }) {
  const moment = value ?? bounds[0];
  return moment - dayAt(moment) * DAY_LENGTH;
}
function choiceFor(model, span, times = []) {
  const [start, end] = model.sides;
  const [first, last] = span;
  const endSlots = end && !isClosedTo(model, end, last) ? slotsOn(end, last) : void 0;
  if (isClosedTo(model, start, first) || end && (!endSlots || objectionToRange(model, span) !== "")) return void 0;
  const latestStart = end?.hasTime === true ? endSlots?.[1] : void 0;
  const startSlots = slotsOn(start, first, [-Infinity, latestStart ?? Infinity]);
  if (!startSlots) return void 0;
  const from = nearestSlot(start, startSlots, first * DAY_LENGTH + (times[0] ?? usualTime(start)));
  if (!end) return [from];
  const laterSlots = slotsOn(end, last, [end.hasTime ? from : -Infinity, Infinity]);
  return laterSlots && [from, nearestSlot(end, laterSlots, last * DAY_LENGTH + (times[1] ?? usualTime(end)))];
}
function canStart(model, first) {
  const [start] = model.sides;
  if (isClosedTo(model, start, first) || !slotsOn(start, first)) return false;
  const soonest = first + Math.max(model.options.minDays - 1, 0);
  for (let last = soonest; last < soonest + LONGEST_SEARCH; last++) {
    if (choiceFor(model, [first, last])) return true;
    if (last > model.limits[1] || objectionToLength(model, [first, last]) !== "") return false;
  }
  return true;
}
function spanAfter({ sides: [start, end] }, day, pending) {
  if (!end) return [day, day];
  if (start.isLocked) return [dayIn(start) ?? day, day];
  if (end.isLocked) return [day, dayIn(end) ?? day];
  return pending === void 0 || day < pending ? void 0 : [pending, day];
}
function canPick(model, day, pending) {
  const span = spanAfter(model, day, pending);
  return span ? choiceFor(model, span) !== void 0 : canStart(model, day);
}
function objectionToBoth(model) {
  const [start, end] = model.sides;
  if (start.value === void 0 || end?.value === void 0) return "";
  if (end.hasTime && end.value < start.value) return model.options.orderMessage;
  return objectionToRange(model, [dayAt(start.value), dayAt(end.value)]);
}
function objectionTo(field, model) {
  const side = model.sides.find(({ input }) => input === field);
  if (side?.value === void 0) return "";
  const { rangeUnderflow, rangeOverflow, stepMismatch } = field.validity;
  if (rangeUnderflow || rangeOverflow || stepMismatch) return "";
  const day = dayAt(side.value);
  if (isClosedTo(model, side, day) || !slotsOn(side, day)) return model.options.unavailableMessage;
  if (!isWithin(side.value, side.bounds)) return model.options.timeMessage;
  return side === freeSides(model).at(-1) ? objectionToBoth(model) : "";
}
export {
  canPick,
  canStart,
  choiceFor,
  objectionTo,
  spanAfter
};
//# sourceMappingURL=rules.js.map
