import { createElement, onlyIf, setAttributes } from "../../core/dom.js";
import { isWithin, partsOf, startOfMonth, today, toIso, weeksOf } from "./days.js";
import { nameOf } from "./locale.js";
const TITLE = { year: "numeric", month: "long" };
const LONGEST_WEEKDAY = 4;
function createPart(name, attributes, ...children) {
  return createElement("span", { class: `Calendar__${name}`, ...attributes }, ...children);
}
function createWeekdays(week, locale) {
  const areLong = week.some((day) => nameOf(day, locale, { weekday: "short" }).length > LONGEST_WEEKDAY);
  return week.map(
    (day) => createPart(
      "weekday",
      { role: "columnheader", "aria-label": nameOf(day, locale, { weekday: "long" }) },
      nameOf(day, locale, { weekday: areLong ? "narrow" : "short" })
    )
  );
}
function createMonth(month, isAlone, model, cells) {
  const { locale, firstWeekday, end } = model;
  const weeks = weeksOf(month, firstWeekday);
  const title = nameOf(month, locale, TITLE);
  const numbers = new Intl.NumberFormat(locale);
  function createDay(day) {
    const isOutside = startOfMonth(day) !== month;
    if (isOutside && !isAlone) return createElement("span", { role: "gridcell" });
    const attributes = { role: "gridcell", "aria-label": nameOf(day, locale), "data-oriel-day": toIso(day) };
    const number = createElement("span", { "aria-hidden": true }, numbers.format(partsOf(day)[2]));
    const cell = createPart("day", attributes, number);
    cell.classList.toggle("is-outside", isOutside);
    cells.set(day, cell);
    return cell;
  }
  const rows = [createWeekdays(weeks[0] ?? [], locale), ...weeks.map((week) => week.map(createDay))];
  return createPart(
    "month",
    {},
    createPart("title", { "aria-hidden": true }, title),
    createElement(
      "span",
      { role: "grid", "aria-label": title, "aria-multiselectable": onlyIf(end !== void 0) },
      ...rows.map((row) => createPart("week", { role: "row" }, ...row))
    )
  );
}
function markDays(cells, model, cursor, chosen, shown = chosen) {
  const now = today();
  for (const [day, cell] of cells) {
    setAttributes(cell, {
      tabindex: day === cursor ? 0 : -1,
      "aria-selected": onlyIf(chosen && isWithin(day, chosen)),
      "aria-disabled": onlyIf(model.isExcluded(day)),
      "aria-current": day === now ? "date" : null
    });
    cell.classList.toggle("is-start", day === shown?.[0]);
    cell.classList.toggle("is-end", day === shown?.[1]);
    cell.classList.toggle("is-chosen", shown !== void 0 && isWithin(day, shown));
  }
}
export {
  TITLE,
  createMonth,
  createPart,
  markDays
};
//# sourceMappingURL=grid.js.map
