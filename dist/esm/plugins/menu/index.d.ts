export { MenuItems } from './add-ons/items.js';
export { Menu } from './menu.js';
export type { MenuOptions } from './options.js';
export type * from './types.js';
