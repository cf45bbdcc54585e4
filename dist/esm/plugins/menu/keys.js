import { focusFirst, tabStops } from "../../behaviors/focus.js";
import { isTab, isTyping } from "../../behaviors/keys.js";
import { itemForKey } from "../../behaviors/list-navigation.js";
import { typeahead } from "../../behaviors/typeahead.js";
import { itemsOf, labelOf, searchOf, TEXT_FIELDS } from "./parts.js";
const handleKey = (menu, event, hide, selectInput) => {
  const { key } = event;
  const target = event.target;
  const items = itemsOf(menu);
  const search = searchOf(menu);
  const isItem = items.includes(target);
  if (isTab(event)) {
    const stops = event.shiftKey ? tabStops(menu).reverse() : tabStops(menu);
    return focusFirst(stops.slice(stops.indexOf(target) + 1)) || hide();
  }
  if (target.matches(TEXT_FIELDS)) {
    if (key === "Enter" && (isItem || target === search)) {
      if (isItem) selectInput(target);
      else if (target.value) items[0]?.click();
      return true;
    }
    return (isItem || target === search) && /Arrow[UD]/.test(key) && focusFirst([itemForKey(event, items, target)]);
  }
  if (search && isTyping(event) && key !== " ") return search.focus();
  if (focusFirst([itemForKey(event, items, target), typeahead(event, items, target, labelOf)])) return true;
  if (isItem && (key === "Enter" ? !target.matches("[href],button") : key === " " && !target.matches("button,[type=checkbox]"))) {
    target.click();
    return true;
  }
  return target.type === "radio" && /Arrow/.test(key);
};
export {
  handleKey
};
//# sourceMappingURL=keys.js.map
