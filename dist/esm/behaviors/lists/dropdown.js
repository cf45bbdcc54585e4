import { closest, createElement, createPart, setAttributes } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { ensureId } from "../../core/ids.js";
import { words } from "../../core/options.js";
import { shared } from "../../core/shared.js";
import { positionSchema } from "../overlays/position.js";
import { reportResults, setStatus } from "./elements.js";
import { createList, isEnabled } from "./list.js";
import { createWindow } from "./window.js";
const dropdownSchema = {
  ...positionSchema,
  resultsLabel: words("Results: {count}"),
  emptyLabel: words("Nothing found")
};
const dropdownAddOns = shared(
  "dropdown add-ons",
  /* @__PURE__ */ new Map()
);
function createDropdownMenu(modifier = "") {
  return createElement("div", { class: `Menu Menu--select ${modifier}`.trim(), popover: "manual" });
}
function withTitles(rows, look) {
  if (rows.every((row) => row.path.length === 0)) return rows;
  const groups = rows.map((row) => look.placeOf(row).group);
  return rows.flatMap((row, index) => {
    const label = groups[index];
    const isFirst = label !== void 0 && label !== groups[index - 1];
    return isFirst ? [{ kind: "title", label, value: "", path: row.path }, row] : [row];
  });
}
function createDropdown(parts, signal) {
  const { plugin, host, menu, combobox, options } = parts;
  const listbox = createElement("div", { class: "MenuContent", role: "listbox", tabindex: -1 });
  const noticeLine = createPart("MenuNotice");
  const list = createList(listbox, combobox, createWindow(menu, listbox, parts));
  const finders = {};
  function show(prefer, shouldScroll) {
    const text = combobox instanceof HTMLInputElement ? combobox.value.trim() : "";
    let found = parts.find(text);
    for (const finder of [finders.source, finders.create]) found = finder?.(text, found) ?? found;
    dropdown.found = found;
    const { rows, best } = found;
    const notice = [parts.note?.() ?? "", found.notice ?? ""].filter((line) => line !== "").join("\n");
    const pick = (enabled) => enabled.find(prefer) ?? (parts.highlightsFirst ? best ?? enabled[0] : void 0);
    if (noticeLine.textContent !== notice) noticeLine.textContent = notice;
    if (notice === "") {
      const count = text === "" ? Number(rows.some(isEnabled)) : rows.filter(isEnabled).length;
      reportResults(menu, count, options.resultsLabel, text !== "");
    } else {
      menu.classList.remove("is-empty");
      setStatus(menu, notice);
    }
    list.show(withTitles(rows, parts), pick, shouldScroll);
  }
  function choose(row) {
    if (row?.run) row.run();
    else if (row) parts.choose(row);
  }
  on(listbox, "scroll", signal, () => list.redraw());
  on(menu, "mousedown", signal, (event) => {
    if (event.target !== combobox) event.preventDefault();
  });
  on(menu, "click", signal, (event) => {
    event.preventDefault();
    const element = closest(event.target, "[role=option]");
    if (element) choose(list.enabled.find((row) => row.element === element));
  });
  onAbort(signal, () => {
    setAttributes(combobox, { "aria-controls": null, "aria-activedescendant": null });
    menu.replaceChildren();
    menu.remove();
  });
  menu.append(listbox, noticeLine, createPart("MenuEmpty", options.emptyLabel));
  setAttributes(combobox, { "aria-controls": ensureId(listbox) });
  const dropdown = {
    plugin,
    host,
    combobox,
    listbox,
    list,
    found: { rows: [] },
    finders,
    choose,
    search: (prefer = () => false) => show(prefer, true),
    refresh() {
      const before = list.highlighted;
      show((row) => row.value === before?.value && row.label === before.label, false);
    }
  };
  for (const addOn of dropdownAddOns.values()) addOn(dropdown, signal);
  return dropdown;
}
export {
  createDropdown,
  createDropdownMenu,
  dropdownAddOns,
  dropdownSchema
};
//# sourceMappingURL=dropdown.js.map
