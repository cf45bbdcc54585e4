import { countFrom, dateOf, dayOf } from "./days.js";
import { formatOf } from "./locale.js";
const NOON = 432e5;
const WIDTHS = ["long", "short"];
const namesByLanguage = /* @__PURE__ */ new Map();
function keyOf(text) {
  return text.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f\u0653-\u0655]|[^\p{L}\p{M}]/gu, "");
}
function partOf(type, date, language, style) {
  const parts = formatOf(language, style).formatToParts(date);
  return keyOf(parts.find((part) => part.type === type)?.value ?? "");
}
function monthsIn(language, english = /* @__PURE__ */ new Map()) {
  const whole = /* @__PURE__ */ new Map();
  const beginnings = /* @__PURE__ */ new Map();
  for (const number of countFrom(1, 12)) {
    const date = dateOf(dayOf(2001, number - 1, 1));
    const styles = WIDTHS.flatMap((month) => [{ month }, { month, day: "numeric" }]);
    for (const name of styles.map((style) => partOf("month", date, language, style))) {
      whole.set(name, (whole.get(name) ?? number) === number ? number : NaN);
      for (const length of countFrom(3, name.length - 2)) {
        const beginning = name.slice(0, length);
        beginnings.set(beginning, (beginnings.get(beginning) ?? number) === number ? number : NaN);
      }
    }
  }
  return new Map([...beginnings, ...english, ...whole]);
}
function namesIn(language) {
  const known = namesByLanguage.get(language);
  if (known) return known;
  const english = language === "en" ? void 0 : namesIn("en");
  const weekdays = countFrom(0, 7).flatMap(
    (day) => WIDTHS.map((weekday) => partOf("weekday", dateOf(day), language, { weekday }))
  );
  const halves = [0, 1].map(
    (half) => [partOf("dayPeriod", new Date(half * NOON), language, { hour: "numeric", hour12: true }), half * 12]
  );
  const names = {
    months: monthsIn(language, english?.months),
    weekdays: /* @__PURE__ */ new Set([...english?.weekdays ?? [], ...weekdays]),
    halves: new Map([...english?.halves ?? [], ...halves])
  };
  namesByLanguage.set(language, names);
  return names;
}
export {
  keyOf,
  namesIn
};
//# sourceMappingURL=names.js.map
