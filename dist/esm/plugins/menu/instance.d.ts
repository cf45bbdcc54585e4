import type { MenuOptions } from './options.js';
import type { AddOn, MenuApi } from './types.js';
export declare const addOns: Set<AddOn>;
export declare const createMenu: (menu: HTMLElement, options: () => MenuOptions, lifetime: AbortSignal) => MenuApi;
