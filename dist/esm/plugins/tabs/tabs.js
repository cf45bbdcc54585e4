import { onTrigger } from "../../behaviors/actions/triggers.js";
import { isFirstInvalid, whenReported } from "../../behaviors/fields/reports.js";
import { itemForKey } from "../../behaviors/lists/navigation.js";
import { closest, contains, matches, native, query, queryAll, rootOf } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { idOf } from "../../core/ids.js";
import { defineInstances } from "../../core/instances.js";
import { readOptions } from "../../core/options.js";
import { oncePerRound } from "../../core/round.js";
import { byFragment, targetOf } from "../../core/target.js";
import { schema } from "./options.js";
import { choices, isEnabled, listOf, paneIdOf, paneOf, render, select, selectedIn, TABS, tabsIn } from "./selection.js";
function activate(tab) {
  const pane = targetOf("tabs", tab) && paneOf(tab);
  if (pane && select(tab) && readOptions("tabs", schema, listOf(tab)).hash) {
    history.replaceState(history.state, "", `${location.pathname}${location.search}#${idOf(pane)}`);
  }
}
const tabs = defineInstances("tabs", TABS, {}, (tab) => ({ show: () => activate(tab) }));
function leadsTo(tab, element) {
  const pane = paneOf(tab);
  return pane !== null && contains(pane, element);
}
function reveal(element) {
  if (!closest(element, "[role=tabpanel][hidden]")) return false;
  for (const tab of queryAll(rootOf(element), TABS)) {
    if (leadsTo(tab, element)) select(tab);
  }
  return true;
}
function firstChoice(list) {
  const served = selectedIn(list);
  const before = choices.get(list);
  const chosen = before?.served === paneIdOf(served) ? before?.chosen : void 0;
  choices.set(list, { served: paneIdOf(served), chosen });
  const linked = byFragment(list, location.hash);
  const isWanted = (tab) => chosen === void 0 ? leadsTo(tab, linked) : paneIdOf(tab) === chosen;
  return tabsIn(list).find(isWanted) ?? served;
}
const connectList = oncePerRound((list) => {
  const isWired = query(list, `${TABS}[aria-selected][tabindex]`) !== null;
  render(list, isWired ? selectedIn(list) : firstChoice(list));
});
const connectLists = oncePerRound((root) => queryAll(root, TABS).map(listOf).forEach(connectList));
function moveByKey(tab, event) {
  const list = listOf(tab);
  const orientation = matches(list, "[aria-orientation=vertical]") ? "vertical" : "horizontal";
  const next = event.key === " " ? tab : itemForKey(event, tabsIn(list).filter(isEnabled), tab, { orientation });
  if (!next) return;
  event.preventDefault();
  native(next).focus();
  if (next === tab || readOptions("tabs", schema, list).activation === "automatic") native(next).click();
}
function revealInvalid(_pane, { target }) {
  if (isFirstInvalid(target)) reveal(target);
}
const Tabs = {
  ...tabs,
  options: schema,
  markup: TABS,
  clicks: TABS,
  attributeFilter: ["aria-selected", "hidden"],
  connect: {
    [TABS]: (tab) => connectList(listOf(tab)),
    [`.Tabs:has(${TABS})`]: connectList,
    // A pane may arrive after its tab, or be swapped without it.
    ".TabsPane:not([hidden],[role][tabindex])": (pane) => connectLists(rootOf(pane))
  },
  listen(delegate, root) {
    onTrigger(delegate, TABS, activate);
    delegate("keydown", TABS, moveByKey);
    delegate("beforematch", "[role=tabpanel]", reveal);
    delegate("invalid", "[role=tabpanel]", whenReported(revealInvalid));
    on(window, "hashchange", void 0, () => {
      const linked = byFragment(root, location.hash);
      if (linked && reveal(linked)) native(linked).scrollIntoView();
    });
  }
};
export {
  Tabs
};
//# sourceMappingURL=tabs.js.map
