import type { SelectOptions } from './options.js';
import type { Row } from './rows.js';
/** Draws a screenful of rows around the one at index `middle`. CSS stands in for the others, which have one height. */
export declare function drawWindow(listbox: HTMLElement, rows: Row[], middle: number, highlighted: Row | undefined, depth: number, options: SelectOptions): void;
