import { queryAll, type Root } from '../../../core/dom.js';
import { GENERATED } from '../../../core/morph.js';
import { addOns } from '../instance.js';
import { menus } from '../menu.js';
import type { AddOn } from '../types.js';

/** A Select's list only borrows the look, and needs no add-on. */
export function authored(selector: string): string {
  return `:is(${selector}):not(${GENERATED} *)`;
}

/** Adds to every menu, also to one that was opened while the add-on's pack was on its way. */
export function register(root: Root, name: string, addOn: AddOn): void {
  addOns.set(name, addOn);
  for (const menu of queryAll(root, '.Menu')) menus.getInstance(menu)?.sync();
}
