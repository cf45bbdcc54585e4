import { fold } from "../../../behaviors/typeahead.js";
import { query, queryAll, setAttributes } from "../../../core/dom.js";
import { addOns } from "../instance.js";
import { menus } from "../menu.js";
import { currentLevel, labelOf, levelsTo, openers, ROWS, searchOf, visible } from "../parts.js";
import { reportResults } from "../results.js";
let isComposing;
const filter = (menu, wanted) => {
  const level = currentLevel(menu);
  menu.classList.toggle("is-searching", !!wanted);
  for (const item of queryAll(menu, ROWS)) {
    const levels = levelsTo(item);
    const depth = levels.indexOf(level) + 1;
    const isHit = wanted && (depth || !level) && fold(labelOf(item)).includes(wanted);
    const path = isHit && levels.slice(depth).map((below) => labelOf(openers.get(below) ?? below));
    item.classList.toggle("is-filtered", !!wanted && !isHit);
    setAttributes(item, { "data-x-path": path && path.join(" / ") || null });
  }
};
const addSearch = (menu, api, options) => ({
  update() {
    const { search, resultsLabel, closeOnEmpty } = options();
    const wanted = fold(searchOf(menu)?.value ?? "");
    filter(menu, search === "local" ? wanted : "");
    const count = visible(menu, ROWS).length;
    if (query(menu, ".MenuSearch,.MenuEmpty")) reportResults(menu, count, wanted && resultsLabel);
    if (!count && closeOnEmpty && !isComposing) api.hide();
  },
  reset() {
    if (options().search === "remote") return;
    for (const search of queryAll(menu, ".MenuSearch")) search.value = "";
  }
});
const MenuSearch = {
  name: "menuSearch",
  listen(delegate) {
    addOns.add(addSearch);
    for (const name of ["input", "compositionend"]) {
      delegate(name, ".MenuSearch", (search, event) => {
        isComposing = event.isComposing;
        menus.getInstance(search.closest(".Menu"))?.sync();
      });
    }
  }
};
export {
  MenuSearch
};
//# sourceMappingURL=search.js.map
