import { focusFirst } from "../../behaviors/focus.js";
import { query, queryAll } from "../../core/dom.js";
const ROWS = ".MenuItem,.MenuInput";
const ITEMS = `:is(${ROWS}):not(:has(a,button,input)),:is(${ROWS}) :is(a,button,input)`;
const TEXT_FIELDS = "textarea,input:not([type=radio],[type=checkbox],[type=submit])";
const openers = /* @__PURE__ */ new WeakMap();
const levelsTo = (element) => {
  const level = element?.closest(".MenuLevel");
  return level ? [...levelsTo(openers.get(level)), level] : [];
};
const pathTo = (element) => levelsTo(element).map((level) => level.id);
const currentLevel = (menu) => query(menu, "[data-x-current]");
const visible = (menu, selector) => queryAll(menu, selector).filter((part) => part.offsetWidth);
const itemsOf = (menu) => visible(menu, `:is(${ITEMS}):not(:disabled)`);
const searchOf = (menu) => visible(menu, ".MenuSearch")[0];
const labelOf = (item) => [...(item.closest(ROWS) ?? item).childNodes].map(
  (node) => node instanceof Comment || node.matches?.("[class*=MenuItem__]") ? "" : node.textContent
).join("").trim();
const focusStart = (menu, preferred) => focusFirst([preferred, searchOf(menu), ...itemsOf(menu), menu]);
export {
  ITEMS,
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
