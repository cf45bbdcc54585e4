import type { Plugin } from '../../core/plugin.js';
import { MenuItems } from './items.js';
import { MenuLevels } from './levels.js';
import { Menu } from './menu.js';
import { MenuSearch } from './search.js';
export type { MenuOptions } from './options.js';
export type * from './types.js';
export { Menu, MenuItems, MenuLevels, MenuSearch };
/** Menu with all of its add-ons. */
export declare const menuPlugins: Plugin[];
