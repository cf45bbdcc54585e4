import { createIconButton } from "../../behaviors/page/icons.js";
import { createElement, onlyIf, setAttributes } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { countFrom, dateOf, dayOf, partsOf, startOfMonth } from "./days.js";
import { createPart, TITLE } from "./grid.js";
import { formatOf, nameOf } from "./locale.js";
const YEARS = 120;
function createHeader({ language, limits, options }, turn) {
  const previous = createIconButton("m15 18-6-6 6-6", options.previousLabel, "Calendar__turn");
  const next = createIconButton("m9 18 6-6-6-6", options.nextLabel, "Calendar__turn");
  const [months, years] = [createSelect(options.monthLabel), createSelect(options.yearLabel)];
  const parts = formatOf(language, TITLE).formatToParts(dateOf(0));
  const isYearFirst = parts.find(({ type }) => type in TITLE)?.type === "year";
  function createSelect(label) {
    const select = createElement("select", { class: "Select Calendar__select", "aria-label": label, form: "" });
    on(select, ["input", "change"], void 0, (event) => {
      event.stopPropagation();
      if (event.type === "change") turn(Number(select.value));
    });
    return select;
  }
  function draw(shown, count) {
    const [year, month] = partsOf(shown);
    const firstYear = Math.max(partsOf(limits[0])[0], year - YEARS);
    const lastYear = Math.min(partsOf(limits[1])[0], year + YEARS);
    fill(months, countFrom(0, 12), (other) => {
      const day = dayOf(year, other, 1);
      const disabled = onlyIf(day > limits[1] || startOfMonth(day, 1) <= limits[0]);
      return [nameOf(day, language, { month: "long" }), other - month, disabled];
    });
    fill(years, countFrom(firstYear, lastYear - firstYear + 1), (other) => [
      nameOf(dayOf(other, 0, 1), language, { year: "numeric" }),
      (other - year) * 12
    ]);
    setAttributes(previous, { "aria-disabled": onlyIf(shown <= limits[0]) });
    setAttributes(next, { "aria-disabled": onlyIf(startOfMonth(shown, count) > limits[1]) });
  }
  for (const button of [previous, next]) {
    on(button, "click", void 0, () => {
      if (!button.hasAttribute("aria-disabled")) turn(button === next ? 1 : -1);
    });
  }
  const selects = isYearFirst ? [years, months] : [months, years];
  return { element: createPart("header", {}, ...selects, previous, next), draw };
}
function fill(select, items, entryOf) {
  const entries = items.map(entryOf);
  select.replaceChildren(
    ...entries.map(([label, value, disabled]) => createElement("option", { value, disabled }, label))
  );
  select.value = "0";
}
export {
  createHeader
};
//# sourceMappingURL=header.js.map
