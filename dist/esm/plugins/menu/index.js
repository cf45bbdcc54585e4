import { MenuItems } from "./add-ons/items.js";
import { Menu } from "./menu.js";
export {
  Menu,
  MenuItems
};
//# sourceMappingURL=index.js.map
