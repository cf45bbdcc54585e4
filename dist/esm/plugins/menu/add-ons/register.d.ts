import { type Root } from '../../../core/dom.js';
import type { AddOn } from '../types.js';
/** A Select's list only borrows the look, and needs no add-on. */
export declare function authored(selector: string): string;
/** Adds to every menu, also to one that was opened while the add-on's pack was on its way. */
export declare function register(root: Root, name: string, addOn: AddOn): void;
