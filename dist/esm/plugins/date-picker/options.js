import { positionSchema } from "../../behaviors/position.js";
import { flag, text, words } from "../../core/options.js";
import { parseDay, parseSpan } from "./days.js";
function upTo(most) {
  return {
    fallback: 0,
    allowed: `1 to ${most}`,
    parse: (text2) => /^[1-9]\d*$/.test(text2) && Number(text2) <= most ? Number(text2) : void 0
  };
}
function many(allowed, parseOne) {
  return {
    fallback: [],
    allowed,
    parse(text2) {
      const values = (text2.match(/[^\s,[\]"']+/g) ?? []).map(parseOne);
      return values.includes(void 0) ? void 0 : values;
    }
  };
}
const weekday = upTo(7);
const limit = {
  fallback: "",
  allowed: "YYYY-MM-DD, today or today+30",
  parse: (text2) => text2 === "" || parseDay(text2) !== void 0 ? text2 : void 0
};
const schema = {
  ...positionSchema,
  /** Beside the input's own `min` and `max`, which cannot say `today`. */
  min: limit,
  max: limit,
  disabledDates: many("YYYY-MM-DD days and first/last spans", (text2) => parseSpan(text2) ? text2 : void 0),
  disabledDays: many("1 (Monday) to 7", weekday.parse),
  firstDay: weekday,
  months: upTo(12),
  rangeEnd: text(),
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
  keysMessage: words("Arrow keys move between days"),
  startMessage: words("From {date}. Choose the last day"),
  unavailableMessage: words("This day is not available."),
  orderMessage: words("The end cannot be before the start.")
};
export {
  schema
};
//# sourceMappingURL=options.js.map
