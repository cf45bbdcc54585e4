import type { Plugin } from '../../../core/plugin.js';
import { MenuLevels } from './levels.js';
import { MenuSearch } from './search.js';
export { MenuLevels, MenuSearch };
/** Menu with all its add-ons. */
export declare const menuPlugins: Plugin[];
