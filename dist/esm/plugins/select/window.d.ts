import type { SelectOptions } from './options.js';
import type { Row } from './rows.js';
/** More rows than `menu` can show at once. Read it before the menu is placed, which may leave it less room for a while. */
export declare const reachOf: (menu: HTMLElement) => number;
/** Draws the rows within `reach` of the one at index `middle`. CSS stands in for the others, which have one height. */
export declare const drawWindow: (listbox: HTMLElement, rows: Row[], middle: number, reach: number, highlighted: Row | undefined, depth: number, options: SelectOptions) => void;
