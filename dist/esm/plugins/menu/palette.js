import { DISABLED } from "../../behaviors/actions/triggers.js";
import { isTaken } from "../../behaviors/focus/keys.js";
import { reportResults } from "../../behaviors/lists/elements.js";
import { createList } from "../../behaviors/lists/list.js";
import {
  addAttributes,
  attributeOf,
  closest,
  matches,
  native,
  parentOf,
  query,
  queryAll,
  setAttributes
} from "../../core/dom.js";
import { on } from "../../core/events.js";
import { ensureId, pointAt } from "../../core/ids.js";
import { filter } from "./filter.js";
import { addOns } from "./instance.js";
import { menus } from "./menu.js";
import { labelOf, PALETTE } from "./parts.js";
function addRoles(field, listbox) {
  addAttributes(field, { role: "combobox", autocomplete: "off", "aria-autocomplete": "list", "aria-expanded": true });
  setAttributes(field, { "aria-controls": ensureId(listbox) });
  const name = attributeOf(field, "aria-label") ?? attributeOf(field, "placeholder");
  addAttributes(listbox, { role: "listbox", tabindex: -1, "aria-label": name });
  for (const item of queryAll(listbox, ".MenuItem")) addAttributes(item, { role: "option", tabindex: -1 });
  for (const group of queryAll(listbox, ".MenuGroup")) {
    addAttributes(group, { role: "group" });
    pointAt(group, "aria-labelledby", query(group, ".MenuGroup__title"));
  }
  for (const part of queryAll(listbox, "ul,menu,li,.MenuGroup__title,.MenuDivider")) {
    addAttributes(part, { role: "none" });
  }
}
function putBestFirst(listbox, hits) {
  const items = queryAll(listbox, ".MenuItem");
  if (items.some((item) => parentOf(item) !== listbox)) return items;
  for (const [index, hit] of hits.entries()) native(hit).style.order = String(index);
  return [.../* @__PURE__ */ new Set([...hits, ...items])];
}
function markHighlight(rows, highlighted) {
  for (const row of rows) {
    if (!row.element) continue;
    native(row.element).classList.toggle("is-highlighted", row === highlighted);
    setAttributes(row.element, { "aria-selected": row === highlighted });
  }
}
function press(control, { ctrlKey, metaKey, shiftKey }) {
  const click = { bubbles: true, cancelable: true, composed: true, ctrlKey, metaKey, shiftKey };
  native(control).dispatchEvent(new MouseEvent("click", click));
}
function addPalette(menu, _api, options, lifetime) {
  let list;
  let lastText;
  function update() {
    const field = query(menu, "input.MenuSearch");
    const listbox = query(menu, ".MenuContent");
    if (!field || !listbox || !matches(menu, PALETTE)) return;
    addRoles(field, listbox);
    const text = field.value.trim();
    const hits = filter(menu, options().search === "local" ? text : "");
    const best = hits.find((hit) => !matches(hit, `${DISABLED},[hidden],[hidden] *`));
    const rows = putBestFirst(listbox, hits).map((element) => {
      const isDisabled = matches(element, `${DISABLED},.is-filtered,[hidden],[hidden] *`);
      return { kind: "option", label: labelOf(element), value: "", path: [], isDisabled, element };
    });
    const isSameSearch = text === lastText;
    const before = isSameSearch ? list?.highlighted : void 0;
    const pick = (enabled) => enabled.find(({ label }) => label === before?.label) ?? enabled.find(({ element }) => element === best);
    lastText = text;
    list = createList(listbox, field, markHighlight);
    list.show(rows, pick, !isSameSearch);
    reportResults(menu, list.enabled.length, options().resultsLabel, text !== "");
  }
  on(menu, "keydown", lifetime, (event) => {
    if (!list || isTaken(event) || !matches(event.target, ".MenuSearch")) return;
    if (event.key !== "Enter" && !list.move(event, true)) return;
    event.preventDefault();
    const element = list.highlighted?.element;
    if (element && event.key === "Enter" && !event.repeat) press(query(element, "a,button,input") ?? element, event);
  });
  on(menu, "mousedown", lifetime, (event) => {
    if (list && closest(event.target, ".MenuItem")) event.preventDefault();
  });
  return { update, reset: () => lastText = void 0 };
}
const MenuPalette = {
  name: "menuPalette",
  markup: ".Menu--inline .MenuSearch",
  connect: { [PALETTE]: (menu) => menus.getOrCreateInstance(menu)?.sync() },
  listen(delegate) {
    addOns.set("palette", addPalette);
    delegate("open.modal", "dialog", (dialog) => {
      for (const field of queryAll(dialog, `${PALETTE} input.MenuSearch`)) {
        field.value = "";
        menus.getInstance(closest(field, ".Menu"))?.sync();
      }
    });
  }
};
export {
  MenuPalette
};
//# sourceMappingURL=palette.js.map
