import { MenuItems } from "./add-ons/items.js";
import { MenuLevels } from "./add-ons/levels.js";
import { MenuSearch } from "./add-ons/search.js";
import { Menu } from "./menu.js";
const menuPlugins = [Menu, MenuItems, MenuLevels, MenuSearch];
export {
  Menu,
  MenuItems,
  MenuLevels,
  MenuSearch,
  menuPlugins
};
//# sourceMappingURL=index.js.map
