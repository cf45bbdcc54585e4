import { Menu } from "../menu.js";
import { MenuItems } from "./items.js";
import { MenuLevels } from "./levels.js";
import { MenuSearch } from "./search.js";
const menuPlugins = [Menu, MenuItems, MenuLevels, MenuSearch];
export {
  MenuLevels,
  MenuSearch,
  menuPlugins
};
//# sourceMappingURL=index.js.map
