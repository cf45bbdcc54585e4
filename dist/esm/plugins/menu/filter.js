import { search, searchable } from "../../behaviors/lists/search.js";
import { attributeOf, closest, native, query, queryAll, setAttributes, textOf } from "../../core/dom.js";
import { currentLevel, labelOf, levelsTo, openers, ROWS } from "./parts.js";
function otherWordsOf(item) {
  const group = closest(item, ".MenuGroup");
  const texts = [query(item, ".MenuItem__description"), group && query(group, ".MenuGroup__title")].map(textOf);
  return [attributeOf(item, "data-x-keywords"), ...texts].join(" ").trim();
}
function filter(menu, text) {
  const isSearching = text !== "";
  const level = currentLevel(menu);
  const items = queryAll(menu, ROWS);
  const inReach = level ? items.filter((item) => levelsTo(item).includes(level)) : items;
  const hits = isSearching ? search(inReach, text, (item) => searchable(labelOf(item), otherWordsOf(item))) : items;
  const found = new Set(hits);
  native(menu).classList.toggle("is-searching", isSearching);
  for (const item of items) {
    const levels = isSearching && found.has(item) ? levelsTo(item) : [];
    const way = levels.slice(level ? levels.indexOf(level) + 1 : 0).map((below) => labelOf(openers.get(below) ?? below));
    native(item).classList.toggle("is-filtered", !found.has(item));
    setAttributes(item, { "data-x-path": way.length > 0 ? way.join(" / ") : null });
  }
  return hits;
}
export {
  filter
};
//# sourceMappingURL=filter.js.map
