import { createElement, onlyIf, setAttributes } from "../../core/dom.js";
import { isWithin, partsOf, startOfMonth, startOfWeek, today, toIso, weeksOf } from "./days.js";
import { nameOf } from "./locale.js";
import { firstWeekdayIn } from "./model.js";
const TITLE = { year: "numeric", month: "long" };
const LONGEST_WEEKDAY = 4;
function createPart(name, attributes, ...children) {
  return createElement("span", { class: `Calendar__${name}`, ...attributes }, ...children);
}
function createWeekdays(week, language) {
  const areLong = week.some((day) => nameOf(day, language, { weekday: "short" }).length > LONGEST_WEEKDAY);
  return week.map(
    (day) => createPart(
      "weekday",
      { role: "columnheader", "aria-label": nameOf(day, language, { weekday: "long" }) },
      nameOf(day, language, { weekday: areLong ? "narrow" : "short" })
    )
  );
}
function createMonth(month, weeks, isAlone, model, cells) {
  const { language, sides } = model;
  const title = nameOf(month, language, TITLE);
  const numbers = new Intl.NumberFormat(language);
  function createDay(day) {
    const isOutside = startOfMonth(day) !== month;
    if (isOutside && !isAlone) return createElement("span", { role: "gridcell" });
    const attributes = { role: "gridcell", "aria-label": nameOf(day, language), "data-oriel-day": toIso(day) };
    const number = createElement("span", { "aria-hidden": true }, numbers.format(partsOf(day)[2]));
    const cell = createPart("day", attributes, number);
    cell.classList.toggle("is-outside", isOutside);
    cells.set(day, cell);
    return cell;
  }
  const rows = [createWeekdays(weeks[0] ?? [], language), ...weeks.map((week) => week.map(createDay))];
  return createPart(
    "month",
    {},
    createPart("title", { "aria-hidden": true }, title),
    createPart(
      "grid",
      { role: "grid", "aria-label": title, "aria-multiselectable": onlyIf(sides.length > 1) },
      ...rows.map((row) => createPart("week", { role: "row" }, ...row))
    )
  );
}
function createMonths(months, model, cells) {
  const isAlone = months.length === 1;
  const firstWeekday = firstWeekdayIn(model);
  const hasWeek = (index) => isAlone || months.some((month) => startOfWeek(month, firstWeekday) + index * 7 < startOfMonth(month, 1));
  return months.map((month) => {
    const weeks = weeksOf(month, firstWeekday).filter((_week, index) => hasWeek(index));
    return createMonth(month, weeks, isAlone, model, cells);
  });
}
function markDays(cells, isOpen, cursor, chosen, shown = chosen) {
  const now = today();
  for (const [day, cell] of cells) {
    setAttributes(cell, {
      tabindex: day === cursor ? 0 : -1,
      "aria-selected": onlyIf(chosen && isWithin(day, chosen)),
      "aria-disabled": onlyIf(!isOpen(day)),
      "aria-current": day === now ? "date" : null
    });
    cell.classList.toggle("is-start", day === shown?.[0]);
    cell.classList.toggle("is-end", day === shown?.[1]);
    cell.classList.toggle("is-chosen", shown !== void 0 && isWithin(day, shown));
  }
}
export {
  TITLE,
  createMonths,
  createPart,
  markDays
};
//# sourceMappingURL=grid.js.map
