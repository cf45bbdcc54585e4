import type { Plugin } from '../../../core/plugin.js';
import { Menu } from '../menu.js';
import { MenuItems } from './items.js';
import { MenuLevels } from './levels.js';
import { MenuSearch } from './search.js';

export { MenuLevels, MenuSearch };

/** Menu with all its add-ons. */
export const menuPlugins: Plugin[] = [Menu, MenuItems, MenuLevels, MenuSearch];
