import { reportResults } from "../../../behaviors/lists/elements.js";
import { closest, matches, query, queryAll } from "../../../core/dom.js";
import { filter } from "../filter.js";
import { menus } from "../menu.js";
import { PALETTE, ROWS, searchOf, visible } from "../parts.js";
import { authored, register } from "./register.js";
let isComposing = false;
function addSearch(menu, api, options) {
  const fields = () => queryAll(menu, "input.MenuSearch");
  let typed = [];
  return {
    update() {
      typed = fields().map(({ value }) => value);
      if (matches(menu, PALETTE)) return;
      const { search, resultsLabel, closeOnEmpty } = options();
      const text = searchOf(menu)?.value.trim() ?? "";
      filter(menu, search === "local" ? text : "");
      const count = visible(menu, ROWS).length;
      if (query(menu, ".MenuSearch,.MenuEmpty")) reportResults(menu, count, resultsLabel, text !== "");
      if (count === 0 && closeOnEmpty && !isComposing) api.hide();
    },
    reset() {
      if (options().search === "remote") return;
      for (const field of fields()) field.value = "";
    },
    restore() {
      for (const [index, field] of fields().entries()) {
        if (field.value !== typed[index]) field.value = typed[index] ?? "";
      }
    }
  };
}
const MenuSearch = {
  name: "menuSearch",
  markup: authored(".MenuSearch,.MenuEmpty,[data-x-close-on-empty]"),
  listen(delegate, root) {
    register(root, "search", addSearch);
    for (const name of ["input", "compositionend"]) {
      delegate(name, ".MenuSearch", (field, event) => {
        isComposing = event instanceof InputEvent && event.isComposing;
        menus.getInstance(closest(field, ".Menu"))?.sync();
      });
    }
  }
};
export {
  MenuSearch
};
//# sourceMappingURL=search.js.map
