import { isConnected, native, setAttributes } from "../../core/dom.js";
import { ensureId } from "../../core/ids.js";
import { itemForKey } from "../list-navigation.js";
import { search, searchable } from "../search.js";
function isEnabled(row) {
  return row.kind !== "title" && row.isDisabled !== true;
}
function searchRows(rows, text) {
  return search(rows, text, (row) => {
    row.searchable ??= searchable(
      row.label,
      `${row.keywords ?? ""} ${row.description ?? ""} ${row.path.join(" ")}`.trim()
    );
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
    if (row?.element && row !== enabled[0]) native(row.element).scrollIntoView({ block: "nearest" });
    else if (row) native(listbox).scrollTop = 0;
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
  isEnabled,
  searchRows
};
//# sourceMappingURL=list.js.map
