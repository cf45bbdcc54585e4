import type { MenuOptions } from './options.js';
import type { AddOn, MenuApi } from './types.js';
export declare const addOns: Map<string, AddOn>;
export declare function createMenu(menu: HTMLElement, options: () => MenuOptions, lifetime: AbortSignal): MenuApi;
