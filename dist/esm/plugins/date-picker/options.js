import { positionSchema } from "../../behaviors/overlays/position.js";
import { flag, many, text, words } from "../../core/options.js";
import { readNumber } from "../../core/printed.js";
import { DAY_LENGTH, toIso, toIsoMoment } from "./days.js";
import { readSpans } from "./printed-spans.js";
function upTo(most) {
  return {
    fallback: 0,
    allowed: `1 to ${most}`,
    parse(text2, reading) {
      const number = readNumber(text2, reading) ?? 0;
      return Number.isInteger(number) && number >= 1 && number <= most ? number : void 0;
    }
  };
}
const dayCount = { ...upTo(Infinity), allowed: "a number of days" };
const weekday = {
  fallback: 0,
  allowed: "1 (Monday) to 7",
  parse: (text2) => text2 === "0" ? 7 : upTo(7).parse(text2)
};
function dialectOf(reading) {
  return { language: reading?.language() ?? "en", complain: (cause) => reading?.complain(cause) };
}
const limit = {
  fallback: "",
  allowed: "YYYY-MM-DD, today or today+30",
  parse(text2, reading) {
    if (text2 === "") return text2;
    const [date, ...others] = new Set(readSpans(text2, dialectOf(reading)).flat());
    if (!date || others.length > 0) return void 0;
    return date.time === void 0 ? toIso(date.day) : toIsoMoment(date.day * DAY_LENGTH + date.time);
  }
};
const spans = {
  fallback: [],
  allowed: "YYYY-MM-DD days and first/last spans",
  parse: (text2, reading) => readSpans(text2, dialectOf(reading)).map((span) => span.map(({ day }) => toIso(day)).join("/"))
};
const schema = {
  ...positionSchema,
  /** Beside the input's own `min` and `max`, which cannot say `today`. */
  min: limit,
  max: limit,
  disabledDates: spans,
  disabledDays: many(weekday),
  firstDay: weekday,
  months: upTo(12),
  rangeEnd: text(),
  minDays: dayCount,
  maxDays: dayCount,
  rangeGaps: flag(true),
  presets: text(),
  inline: flag(false),
  label: words("Choose date"),
  changeLabel: words("Change date, {date}"),
  previousLabel: words("Previous month"),
  nextLabel: words("Next month"),
  monthLabel: words("Month"),
  yearLabel: words("Year"),
  todayLabel: words("Today"),
  clearLabel: words("Clear"),
  timeLabel: words("Time"),
  startTimeLabel: words("Start time"),
  endTimeLabel: words("End time"),
  doneLabel: words("Done"),
  keysMessage: words("Arrow keys move between days"),
  startMessage: words("From {date}. Choose the last day"),
  unavailableMessage: words("This day is not available."),
  timeMessage: words("This time is not available."),
  orderMessage: words("The end cannot be before the start."),
  minDaysMessage: words("The number of days must be at least {count}."),
  maxDaysMessage: words("The number of days cannot be more than {count}."),
  gapMessage: words("A day in between is not available."),
  pasteMessage: words("What was pasted is not a date.")
};
export {
  limit,
  schema
};
//# sourceMappingURL=options.js.map
