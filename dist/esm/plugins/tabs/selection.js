import { DISABLED, setControls } from "../../behaviors/actions/triggers.js";
import { focusFirst } from "../../behaviors/focus/focus.js";
import {
  addAttributes,
  closest,
  contains,
  matches,
  native,
  onlyIf,
  parentOf,
  queryAll,
  rootOf,
  setAttributes
} from "../../core/dom.js";
import { emit, isAllowed } from "../../core/events.js";
import { idOf, pointAt } from "../../core/ids.js";
import { findTarget } from "../../core/target.js";
import { warn } from "../../core/warn.js";
const TABS = "[data-x-toggle=tabs]";
function listOf(tab) {
  return closest(tab, ".Tabs") ?? parentOf(tab) ?? tab;
}
function tabsIn(list) {
  return queryAll(list, TABS).filter((tab) => listOf(tab) === list);
}
function isEnabled(tab) {
  return !matches(tab, DISABLED);
}
function paneOf(tab) {
  const pane = findTarget(tab);
  if (!pane || !(contains(pane, tab) || matches(pane, `html,head,body,.Tabs,${TABS},:has(>${TABS}):not(.TabsPane)`))) {
    return pane;
  }
  warn("tabs", tab, "its pane is a tab list or holds its own tab");
  return null;
}
function selectedIn(list) {
  const tabs = tabsIn(list);
  const marked = (selector) => tabs.find((tab) => matches(tab, selector));
  return marked(".is-selected") ?? marked("[aria-selected=true]") ?? tabs.find(isEnabled);
}
const owners = /* @__PURE__ */ new WeakMap();
function claim(pane, tab) {
  const owner = owners.get(pane);
  const isAnothers = owner && listOf(owner) !== listOf(tab) && rootOf(owner) === rootOf(tab) && findTarget(owner) === pane;
  if (isAnothers !== true) owners.set(pane, tab);
  return isAnothers !== true;
}
function render(list, selected, isChosen = false) {
  addAttributes(list, { role: "tablist" });
  if (matches(list, ".Tabs--vertical")) addAttributes(list, { "aria-orientation": "vertical" });
  for (const item of queryAll(list, "li")) addAttributes(item, { role: "none" });
  const shownPane = selected && paneOf(selected);
  for (const tab of tabsIn(list)) {
    const pane = paneOf(tab);
    const isSelected = tab === selected;
    native(tab).classList.toggle("is-selected", isSelected);
    addAttributes(tab, { role: "tab" });
    setAttributes(tab, { "aria-selected": isSelected, tabindex: isSelected ? 0 : -1 });
    setControls(tab, pane);
    if (pane && isChosen) owners.set(pane, tab);
    if (!pane || !claim(pane, tab)) continue;
    const isShown = pane === shownPane;
    if (!isShown && matches(pane, ":focus-within")) focusFirst([selected]);
    addAttributes(pane, { role: "tabpanel" });
    if (isSelected || !isShown) pointAt(pane, "aria-labelledby", tab);
    const hidden = "onbeforematch" in document.body ? "until-found" : "";
    setAttributes(pane, {
      hidden: isShown ? null : hidden,
      "aria-hidden": onlyIf(!isShown),
      tabindex: isShown ? 0 : null
    });
  }
}
const choices = /* @__PURE__ */ new WeakMap();
function paneIdOf(tab) {
  const pane = tab && paneOf(tab);
  return pane ? idOf(pane) : void 0;
}
function select(tab) {
  const list = listOf(tab);
  const previous = selectedIn(list) ?? tab;
  if (previous === tab) return true;
  if (!isAllowed(previous, "hide.tabs") || !isAllowed(tab, "show.tabs")) return false;
  render(list, tab, true);
  choices.set(list, { ...choices.get(list), chosen: paneIdOf(tab) });
  emit(previous, "hidden.tabs");
  emit(tab, "shown.tabs");
  return true;
}
export {
  TABS,
  choices,
  isEnabled,
  listOf,
  paneIdOf,
  paneOf,
  render,
  select,
  selectedIn,
  tabsIn
};
//# sourceMappingURL=selection.js.map
