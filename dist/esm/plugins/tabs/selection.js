import { focusFirst } from "../../behaviors/focus.js";
import { DISABLED } from "../../behaviors/triggers.js";
import { addAttributes, ensureId, query, queryAll, rootOf, setAttributes } from "../../core/dom.js";
import { emit } from "../../core/events.js";
import { find, referenceOf } from "../../core/target.js";
const TABS = "[data-x-toggle=tabs]";
const ENABLED = `${TABS}:not(${DISABLED})`;
const tablistOf = (tab) => tab.closest(".Tabs") ?? tab.parentElement;
const paneOf = (tab) => find(tab, referenceOf(tab));
const selectedIn = (list) => query(list, `${TABS}.is-selected`) ?? query(list, "[aria-selected=true]") ?? query(list, ENABLED);
const render = (list, selected = selectedIn(list)) => {
  addAttributes(list, { role: "tablist" });
  for (const item of queryAll(list, "li")) addAttributes(item, { role: "none" });
  for (const tab of queryAll(list, TABS)) {
    const pane = paneOf(tab);
    const isSelected = tab === selected;
    tab.classList.toggle("is-selected", isSelected);
    addAttributes(tab, { role: "tab", "aria-controls": pane && ensureId(pane) });
    setAttributes(tab, { "aria-selected": isSelected, tabindex: isSelected ? 0 : -1 });
    if (!pane) continue;
    const isShown = !!selected && pane === paneOf(selected);
    if (!isShown && pane.matches(":focus-within")) focusFirst([selected]);
    addAttributes(pane, { role: "tabpanel", "aria-labelledby": ensureId(tab) });
    setAttributes(pane, {
      hidden: isShown ? null : "until-found",
      "aria-hidden": !isShown || null,
      tabindex: isShown ? 0 : null
    });
  }
};
const select = (tab) => {
  const previous = selectedIn(tablistOf(tab)) ?? tab;
  if (previous === tab) return true;
  if (!emit(previous, "hide.tabs", {}, true) || !emit(tab, "show.tabs", {}, true)) return false;
  render(tablistOf(tab), tab);
  emit(previous, "hidden.tabs", {});
  emit(tab, "shown.tabs", {});
  return true;
};
const tabsAround = (element) => queryAll(rootOf(element), TABS).filter((tab) => paneOf(tab)?.contains(element));
export {
  ENABLED,
  TABS,
  render,
  select,
  tablistOf,
  tabsAround
};
//# sourceMappingURL=selection.js.map
