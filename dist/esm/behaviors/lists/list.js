import { isConnected, native, setAttributes } from "../../core/dom.js";
import { ensureId } from "../../core/ids.js";
import { itemForKey } from "./navigation.js";
import { search, searchable } from "./search.js";
function isEnabled(row) {
  return row.kind !== "title" && row.isDisabled !== true;
}
function isChoice(row) {
  return row.kind === "option" && !row.run && !row.make;
}
function nameKey(text) {
  return text.normalize().toLowerCase().replace(/\s+/g, " ").trim();
}
function rowsNamed(rows, name) {
  const key = nameKey(name);
  return rows.filter((row) => isChoice(row) && nameKey(row.label) === key);
}
function otherWordsOf({ keywords = "", description = "", path }) {
  const hasAny = keywords !== "" || description !== "" || path.length > 0;
  return hasAny ? [keywords, description, ...path].join(" ") : "";
}
function searchRows(rows, text) {
  return search(rows, text, (row) => {
    row.searchable ??= searchable(row.label, otherWordsOf(row));
    return row.searchable;
  });
}
function createList(listbox, combobox, draw) {
  let rows = [];
  let enabled = [];
  let highlighted;
  function redraw(wanted) {
    draw(rows, highlighted, wanted);
    const element = highlighted?.element;
    setAttributes(combobox, { "aria-activedescendant": element && isConnected(element) ? ensureId(element) : null });
  }
  function highlight(row) {
    highlighted = row;
    redraw(row ?? rows[0]);
    const isFirst = row === rows[rows[0]?.kind === "title" ? 1 : 0];
    if (row?.element && !isFirst) native(row.element).scrollIntoView({ block: "nearest" });
    else native(listbox).scrollTop = 0;
  }
  return {
    get enabled() {
      return enabled;
    },
    get highlighted() {
      return highlighted;
    },
    show(next, pick, shouldScroll) {
      rows = next;
      enabled = rows.filter(isEnabled);
      highlighted = pick(enabled);
      if (shouldScroll) highlight(highlighted);
      else redraw();
    },
    highlight,
    move(event, wraps) {
      const isForCaret = combobox instanceof HTMLInputElement && ["Home", "End"].includes(event.key);
      const next = isForCaret ? void 0 : itemForKey(event, enabled, highlighted, { wraps });
      if (!next) return false;
      setAttributes(listbox, { "data-oriel-keys": true });
      highlight(next);
      return true;
    },
    redraw: () => redraw()
  };
}
export {
  createList,
  isChoice,
  isEnabled,
  nameKey,
  rowsNamed,
  searchRows
};
//# sourceMappingURL=list.js.map
