import { MenuItems } from "./items.js";
import { MenuLevels } from "./levels.js";
import { Menu } from "./menu.js";
import { MenuSearch } from "./search.js";
const menuPlugins = [Menu, MenuItems, MenuLevels, MenuSearch];
export {
  Menu,
  MenuItems,
  MenuLevels,
  MenuSearch,
  menuPlugins
};
//# sourceMappingURL=index.js.map
