import { focusFirst, tabStops } from "../../behaviors/focus/focus.js";
import { isTab, isTyping, isUpOrDown } from "../../behaviors/focus/keys.js";
import { itemForKey } from "../../behaviors/lists/navigation.js";
import { search, searchable } from "../../behaviors/lists/search.js";
import { typeahead } from "../../behaviors/lists/typeahead.js";
import { matches, native } from "../../core/dom.js";
import { INPUT_BUTTONS, itemsOf, labelOf, searchOf, TEXT_FIELDS } from "./parts.js";
function handleTab(menu, event, actions) {
  if (matches(menu, ".Menu--inline")) return false;
  const stops = event.shiftKey ? tabStops(menu).reverse() : tabStops(menu);
  if (focusFirst(stops.slice(stops.indexOf(event.target) + 1))) return true;
  actions.hide();
  return false;
}
function bestHit(items, text) {
  return search(items, text, (item) => searchable(labelOf(item), ""))[0] ?? items[0];
}
function handleKeyInField(menu, event, actions) {
  const field = event.target;
  const items = itemsOf(menu);
  const isItem = items.includes(field);
  if (!isItem && field !== searchOf(menu)) return false;
  if (event.key !== "Enter") return isUpOrDown(event) && focusFirst([itemForKey(event, items, field)]);
  const hit = isItem || field.value === "" ? void 0 : bestHit(items, field.value);
  if (hit) native(hit).click();
  if (isItem) actions.selectInput(field);
  return true;
}
function needsClick({ key, target }) {
  if (key === "Enter") return !matches(target, `[href],button,${INPUT_BUTTONS}`);
  return key === " " && !matches(target, `button,[type=checkbox],${INPUT_BUTTONS}`);
}
function handleKey(menu, event, actions) {
  const { key, target } = event;
  if (isTab(event)) return handleTab(menu, event, actions);
  if (matches(target, TEXT_FIELDS)) return handleKeyInField(menu, event, actions);
  const field = searchOf(menu);
  if (field && isTyping(event) && key !== " ") {
    field.focus();
    return false;
  }
  const items = itemsOf(menu);
  if (focusFirst([itemForKey(event, items, target), typeahead(event, items, target, labelOf)])) return true;
  if (items.includes(target) && needsClick(event)) {
    native(target).click();
    return true;
  }
  return matches(target, "[type=radio]") && key.startsWith("Arrow");
}
export {
  handleKey
};
//# sourceMappingURL=keys.js.map
