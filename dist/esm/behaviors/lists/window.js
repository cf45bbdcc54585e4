import { createElement, onlyIf, setAttributes } from "../../core/dom.js";
const SHORT = 40;
const LEAST_HEIGHT = 32;
function createRow({ kind, label, description = "", image = "" }, blankLabel) {
  if (kind === "title") return createElement("div", { class: "MenuGroup__title", "aria-hidden": true }, label);
  const element = createElement("div", { role: "option" }, label === "" ? blankLabel : label);
  if (image !== "") {
    element.prepend(createElement("img", { class: "MenuItem__image", src: image, alt: "", loading: "lazy" }));
  }
  if (description !== "") element.append(" ", createElement("span", { class: "MenuItem__description" }, description));
  return element;
}
function arrange(listbox, rows, look) {
  let parent = listbox;
  let lastGroup;
  listbox.replaceChildren();
  for (const row of rows) {
    const { group } = look.placeOf(row);
    if (group !== lastGroup) {
      parent = group === void 0 ? listbox : listbox.appendChild(createElement("div", { role: "group", "aria-label": group }));
    }
    lastGroup = group;
    parent.append(row.element);
  }
}
function titleIndexes(rows) {
  const indexes = [];
  for (let index = 0; index < rows.length; index++) {
    if (rows[index]?.kind === "title") indexes.push(index);
  }
  return indexes;
}
function topOf(row) {
  return row?.element?.getBoundingClientRect().top ?? 0;
}
function createWindow(menu, listbox, look) {
  const mostHeight = parseFloat(getComputedStyle(menu).maxHeight);
  const reach = Math.ceil((Number.isNaN(mostHeight) ? innerHeight : mostHeight) / LEAST_HEIGHT) + 1;
  let drawn = [];
  let counted = [];
  let titles = [];
  function rowInTheMiddle() {
    const { top, height } = listbox.getBoundingClientRect();
    const below = drawn.findIndex((row) => topOf(row) > top + height / 2);
    return below > 0 ? drawn[below - 1] : void 0;
  }
  function indexInTheMiddle() {
    const lineHeight = parseFloat(getComputedStyle(listbox).minHeight);
    return Math.round((listbox.scrollTop + listbox.clientHeight / 2) / (lineHeight > 0 ? lineHeight : LEAST_HEIGHT));
  }
  function windowAround(rows, row) {
    if (rows.length <= SHORT) return [0, rows.length];
    const index = row ? rows.indexOf(row) : -1;
    const middle = index >= 0 ? index : Math.min(indexInTheMiddle(), rows.length - 1);
    return [Math.max(0, middle - reach), Math.min(rows.length, middle + reach)];
  }
  return (rows, highlighted, wanted) => {
    const anchor = wanted || rows.length <= SHORT || listbox.scrollTop === 0 ? void 0 : rowInTheMiddle();
    const anchorTop = topOf(anchor);
    const [start, end] = windowAround(rows, wanted ?? anchor);
    const next = rows.slice(start, end);
    if (rows !== counted) titles = titleIndexes(rows);
    counted = rows;
    for (const [offset, row] of next.entries()) {
      row.element ??= createRow(row, look.blankLabel);
      if (row.kind === "title") continue;
      const { way } = look.placeOf(row);
      setAttributes(row.element, {
        class: row === highlighted ? "MenuItem is-highlighted" : "MenuItem",
        "aria-selected": look.isSelected(row, row === highlighted),
        "aria-disabled": onlyIf(row.isDisabled),
        "aria-setsize": rows.length - titles.length,
        "aria-posinset": start + offset + 1 - titles.filter((index) => index < start + offset).length,
        "aria-description": row.kind === "level" ? look.levelLabel : null,
        "data-x-submenu": row.kind === "level" ? row.label : null,
        "data-x-path": way.length > 0 ? way.join(" / ") : null
      });
    }
    listbox.style.setProperty("--_before", String(start));
    listbox.style.setProperty("--_after", String(rows.length - end));
    if (next.length !== drawn.length || next.some((row, index) => row !== drawn[index])) arrange(listbox, next, look);
    drawn = next;
    const drift = anchor && next.includes(anchor) ? topOf(anchor) - anchorTop : 0;
    if (Math.abs(drift) >= 1) listbox.scrollTop += drift;
  };
}
export {
  createWindow
};
//# sourceMappingURL=window.js.map
