import { itemForKey } from "../../behaviors/list-navigation.js";
import { onTrigger } from "../../behaviors/triggers.js";
import { query, queryAll } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { defineInstances } from "../../core/instances.js";
import { readOptions } from "../../core/options.js";
import { find, targetOf } from "../../core/target.js";
import { attempt } from "../../core/warn.js";
import { schema } from "./options.js";
import { ENABLED, render, select, tablistOf, TABS, tabsAround } from "./selection.js";
const activate = (tab) => {
  const pane = targetOf("tabs", tab);
  if (pane && select(tab) && readOptions("tabs", schema, tablistOf(tab)).hash) {
    history.replaceState(history.state, "", `${location.href.split("#")[0]}#${pane.id}`);
  }
};
const tabs = defineInstances("tabs", TABS, {}, (tab) => ({ show: () => activate(tab) }));
const reveal = (element) => {
  const isHidden = !!element.closest("[role=tabpanel][hidden]");
  if (isHidden) tabsAround(element).forEach(select);
  return isHidden;
};
const linkedIn = (node) => attempt(() => find(node, decodeURIComponent(location.hash)));
const connectTab = (tab) => {
  const list = tablistOf(tab);
  const linked = !query(list, "[aria-selected]") && linkedIn(tab);
  render(list, linked ? tabsAround(linked).find((other) => list.contains(other)) : void 0);
};
const Tabs = {
  ...tabs,
  options: schema,
  attributeFilter: ["aria-selected", "hidden"],
  connect: {
    [TABS]: connectTab,
    [`.Tabs:has(${TABS})`]: connectTab,
    // A pane may arrive after its tab, or be swapped without it.
    ".TabsPane:not([hidden],[role][tabindex])": (pane) => tabsAround(pane).forEach(connectTab)
  },
  listen(delegate, root) {
    onTrigger(delegate, TABS, activate);
    delegate("keydown", TABS, (tab, event) => {
      const list = tablistOf(tab);
      const orientation = list.matches("[aria-orientation=vertical]") ? "vertical" : "horizontal";
      const next = event.key === " " ? tab : itemForKey(event, queryAll(list, ENABLED), tab, orientation);
      if (!next) return;
      event.preventDefault();
      next.focus();
      if (next === tab || readOptions("tabs", schema, list).activation === "automatic") next.click();
    });
    delegate("beforematch", "[role=tabpanel]", reveal);
    delegate("invalid", "[role=tabpanel] *", (field) => {
      const fields = [...field.form?.elements ?? [field]];
      if (fields.find((other) => other.matches(":invalid:not(fieldset)")) === field) reveal(field);
    });
    on(window, "hashchange", void 0, () => {
      const linked = linkedIn(root);
      if (linked && reveal(linked)) linked.scrollIntoView();
    });
  }
};
export {
  Tabs
};
//# sourceMappingURL=tabs.js.map
