import { addAttributes, closest, matches, query, queryAll, setAttributes } from "../../core/dom.js";
import { ensureId } from "../../core/ids.js";
import { INPUT_BUTTONS, ITEMS, itemsOf, openers } from "./parts.js";
const ROLES = {
  menu: ".MenuContent",
  group: ".MenuGroup",
  separator: ".MenuDivider",
  menuitemradio: ".MenuItem [type=radio]",
  menuitemcheckbox: ".MenuItem [type=checkbox]",
  menuitem: `:is(${ITEMS}):is(${INPUT_BUTTONS},:not(input,label)),.MenuContent .MenuInput:not(input,label)`,
  none: "[role=menu] :is(ul,menu,li,.MenuGroup__title)"
};
function setTabStop(menu, stop) {
  for (const item of queryAll(menu, ITEMS)) setAttributes(item, { tabindex: item === stop ? 0 : -1 });
}
function namerOf(list, trigger) {
  if (matches(list, ".MenuGroup")) return query(list, ".MenuGroup__title");
  const level = closest(list, ".MenuLevel");
  return (level && openers.get(level)) ?? trigger;
}
function addRolesAndNames(menu, trigger) {
  addAttributes(menu, { tabindex: -1, role: query(menu, ".MenuContent") ? null : "menu" });
  for (const [role, selector] of Object.entries(ROLES)) {
    for (const part of queryAll(menu, selector)) addAttributes(part, { role });
  }
  for (const link of queryAll(menu, "a.MenuItem[disabled]")) setAttributes(link, { "aria-disabled": true });
  for (const list of [menu, ...queryAll(menu, ".MenuContent,.MenuGroup")]) {
    const namer = namerOf(list, trigger);
    if (namer && matches(list, "[data-oriel-named],[role]:not([aria-label],[aria-labelledby])")) {
      setAttributes(list, { "aria-labelledby": ensureId(namer), "data-oriel-named": true });
    }
  }
  const items = itemsOf(menu);
  setTabStop(menu, items.find((item) => matches(item, ":focus")) ?? items[0] ?? queryAll(menu, ITEMS)[0]);
}
export {
  addRolesAndNames,
  setTabStop
};
//# sourceMappingURL=aria.js.map
