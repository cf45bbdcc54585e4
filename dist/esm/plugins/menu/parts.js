import { focusFirst } from "../../behaviors/focus/focus.js";
import { attributeOf, closest, matches, native, query, queryAll } from "../../core/dom.js";
import { idOf } from "../../core/ids.js";
import { shared } from "../../core/shared.js";
const ROWS = ".MenuItem,.MenuInput";
const ITEMS = `:is(${ROWS}):not(:has(a,button,input)),:is(${ROWS}) :is(a,button,input)`;
const INPUT_BUTTONS = "input:is([type=submit],[type=button],[type=reset],[type=image])";
const TEXT_FIELDS = `textarea,input:not([type=radio],[type=checkbox],${INPUT_BUTTONS})`;
const PALETTE = ".Menu--inline:has(.MenuSearch)";
const openers = shared("openers", /* @__PURE__ */ new WeakMap());
function levelsTo(element) {
  const levels = [];
  let level = closest(element, ".MenuLevel");
  while (level && !levels.includes(level)) {
    levels.unshift(level);
    level = closest(openers.get(level), ".MenuLevel");
  }
  return levels;
}
function pathTo(element) {
  return levelsTo(element).map(idOf);
}
function currentLevel(menu) {
  return query(menu, "[data-oriel-current]");
}
function visible(scope, selector) {
  return queryAll(scope, selector).filter((part) => native(part).offsetWidth > 0);
}
function itemsOf(menu) {
  return visible(menu, `:is(${ITEMS}):not(:disabled,[disabled])`);
}
function searchOf(menu) {
  return visible(menu, "input.MenuSearch")[0];
}
function labelOf(item) {
  if (matches(item, INPUT_BUTTONS)) return attributeOf(item, "value") ?? "";
  return Array.from(native(closest(item, ROWS) ?? item).childNodes).filter((node) => !(node instanceof Comment) && !matches(node, "[class*=MenuItem__]")).map((node) => native(node).textContent).join("").trim();
}
function focusStart(menu, preferred) {
  focusFirst([preferred, ...visible(menu, "[autofocus]"), searchOf(menu), ...itemsOf(menu), menu]);
}
export {
  INPUT_BUTTONS,
  ITEMS,
  PALETTE,
  ROWS,
  TEXT_FIELDS,
  currentLevel,
  focusStart,
  itemsOf,
  labelOf,
  levelsTo,
  openers,
  pathTo,
  searchOf,
  visible
};
//# sourceMappingURL=parts.js.map
