import { matches } from "../../core/dom.js";
import { emitChange } from "../../core/events.js";
import { dateOf, isWithin, parseDay, parseSpan, toIso, weekdayOf } from "./days.js";
import { firstWeekdayOf, formatOf, FULL, localeOf } from "./locale.js";
function daysIn(...texts) {
  return texts.flatMap((text) => parseDay(text) ?? []);
}
function isOffStep({ type, step, min, defaultValue }, day) {
  const [base = 0] = type === "date" && Number(step) > 1 ? daysIn(min, defaultValue) : [day];
  return day !== base && (day - base) % Number(step) !== 0;
}
function readModel(start, end, options) {
  const locale = localeOf(start);
  const [first, last] = daysIn(start.value, end?.value ?? "");
  const limits = [
    Math.max(...daysIn(start.min, options.min, "0001-01-01")),
    Math.min(...daysIn(end && end.max !== "" ? end.max : start.max, options.max, "9999-12-31"))
  ];
  const spans = options.disabledDates.map(parseSpan);
  return {
    start,
    end,
    options,
    locale,
    limits,
    firstWeekday: options.firstDay > 0 ? options.firstDay : firstWeekdayOf(locale),
    chosen: first === void 0 ? void 0 : [first, Math.max(first, last ?? first)],
    isExcluded: (day) => !isWithin(day, limits) || isOffStep(start, day) || options.disabledDays.includes(weekdayOf(day)) || spans.some((span) => isWithin(day, span))
  };
}
function isLocked({ start, end }) {
  return [start, end].some((field) => matches(field, ":disabled,[readonly]"));
}
function describe([first, last], locale) {
  return formatOf(locale, FULL).formatRange(dateOf(first), dateOf(last));
}
function isReversed(start, end) {
  return end !== "" && end < start.slice(0, end.length);
}
function objectionTo(field, { start, options, isExcluded }) {
  const day = parseDay(field.value);
  const { rangeUnderflow, rangeOverflow, stepMismatch } = field.validity;
  if (day === void 0 || rangeUnderflow || rangeOverflow || stepMismatch) return "";
  if (isReversed(start.value, field.value)) return options.orderMessage;
  return isExcluded(day) ? options.unavailableMessage : "";
}
function valueFor({ type, value, min }, day) {
  if (day === void 0) return "";
  return toIso(day) + (type === "date" ? "" : /T[\d:.]+/.exec(`${value} ${min}`)?.[0] ?? "T00:00");
}
function setValue(field, value) {
  Reflect.set(HTMLInputElement.prototype, "value", value, field);
}
function write({ start, end }, span) {
  const fields = end ? [start, end] : [start];
  const before = fields.map(({ value }) => value);
  setValue(start, valueFor(start, span?.[0]));
  if (end) setValue(end, valueFor(end, span?.[1]));
  if (end && isReversed(start.value, end.value)) setValue(end, start.value);
  fields.filter(({ value }, index) => value !== before[index]).forEach(emitChange);
}
export {
  describe,
  isLocked,
  objectionTo,
  readModel,
  write
};
//# sourceMappingURL=model.js.map
