import { enterValue, setValue } from "../../behaviors/fields/setters.js";
import { languageOf } from "../../core/languages.js";
import { dateOf, dayAt, parseDay } from "./days.js";
import { firstWeekdayOf, formatOf, FULL, nameOf } from "./locale.js";
import { readSide, textFor } from "./side.js";
function readSides(start, end, options) {
  const first = readSide(start, options);
  const last = end && readSide(end, options, start);
  const takesPart = ({ isLocked, value }) => !isLocked || value !== void 0;
  if (!last || !takesPart(last)) return [first];
  return takesPart(first) ? [first, last] : [last];
}
function dayIn({ value }) {
  return value === void 0 ? void 0 : dayAt(value);
}
function readModel(start, end, options) {
  const sides = readSides(start, end, options);
  const [first, last] = sides.flatMap((side) => parseDay(side.input.value) ?? []);
  return {
    start,
    end,
    sides,
    options,
    language: languageOf(start),
    chosen: first === void 0 ? void 0 : [first, Math.max(first, last ?? first)],
    limits: [dayAt(sides[0].bounds[0]), dayAt((sides[1] ?? sides[0]).bounds[1])],
    closedSpans: options.disabledDates.map((span) => span.split("/").map(parseDay))
  };
}
function firstWeekdayIn({ options, language }) {
  return options.firstDay > 0 ? options.firstDay : firstWeekdayOf(new Intl.Locale(language));
}
function freeSides({ sides }) {
  return sides.filter(({ isLocked }) => !isLocked);
}
function describe([first, last], language) {
  return first === last ? nameOf(first, language) : formatOf(language, FULL).formatRange(dateOf(first), dateOf(last));
}
function write({ sides }, choice) {
  const changes = sides.flatMap((side, index) => {
    const { input, isLocked, value } = side;
    const differs = choice[index] !== value || choice.length === 0 && input.validity.badInput;
    return differs && !isLocked ? { input, text: textFor(side, choice[index]) } : [];
  });
  for (const { input, text } of changes) setValue(input, text);
  for (const { input, text } of changes) enterValue(input, text);
}
export {
  dayIn,
  describe,
  firstWeekdayIn,
  freeSides,
  readModel,
  write
};
//# sourceMappingURL=model.js.map
