import { createElement, queryAll, setAttributes } from "../../core/dom.js";
const SHORT = 40;
const LEAST_HEIGHT = 32;
const reachOf = (menu) => (parseFloat(getComputedStyle(menu).maxHeight) || innerHeight) / LEAST_HEIGHT + 1;
const arrange = (listbox, rows, groupOf) => {
  const present = queryAll(listbox, "[class]");
  if (present.length === rows.length && rows.every((row, index) => row.element === present[index])) return;
  let parent = listbox;
  let lastGroup;
  listbox.replaceChildren();
  for (const row of rows) {
    const group = groupOf(row);
    if (group !== lastGroup) {
      parent = group ? listbox.appendChild(createElement("div", { role: "group", "aria-label": group })) : listbox;
    }
    lastGroup = group;
    parent.append(row.element);
  }
};
const drawWindow = (listbox, rows, middle, reach, highlighted, depth, options) => {
  const start = rows[SHORT] ? Math.max(0, middle - reach) | 0 : 0;
  const drawn = rows[SHORT] ? rows.slice(start, middle + reach) : rows;
  const choices = rows.filter((row) => row.option || !row.disabled);
  const groupOf = (row) => options.drilldown ? void 0 : row.path[0];
  listbox.style.setProperty("--_before", `${start}`);
  listbox.style.setProperty("--_after", `${rows.length - start - drawn.length}`);
  for (const row of drawn) {
    const { option, label, path, disabled } = row;
    const isTitle = !option && disabled;
    setAttributes(
      row.element ??= createElement("div", {}, label || options.placeholder || "-"),
      isTitle ? { class: "MenuGroup__title", "aria-hidden": true } : {
        class: `MenuItem${row === highlighted ? " is-highlighted" : ""}`,
        role: "option",
        "aria-selected": !!option?.selected,
        "aria-disabled": disabled || null,
        "aria-setsize": choices.length,
        "aria-posinset": choices.indexOf(row) + 1,
        "aria-description": option ? null : options.submenuLabel,
        "data-x-submenu": option ? null : label,
        "data-x-path": path.slice(groupOf(row) ? 1 : depth).join(" / ") || null
      }
    );
  }
  arrange(listbox, drawn, groupOf);
};
export {
  drawWindow,
  reachOf
};
//# sourceMappingURL=window.js.map
