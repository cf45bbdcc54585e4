import type { Plugin } from '../../core/plugin.js';
import { MenuItems } from './add-ons/items.js';
import { MenuLevels } from './add-ons/levels.js';
import { MenuSearch } from './add-ons/search.js';
import { Menu } from './menu.js';
export type { MenuOptions } from './options.js';
export type * from './types.js';
export { Menu, MenuItems, MenuLevels, MenuSearch };
/** Menu with all its add-ons. */
export declare const menuPlugins: Plugin[];
