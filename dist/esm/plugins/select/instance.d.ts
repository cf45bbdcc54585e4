import type { ReadOptions } from './options.js';
import type { SelectApi, SelectFrame } from './types.js';
/** Filled by the add-on that draws chips. */
export declare const addOns: {
    frame?: SelectFrame;
};
export declare function createSelect(select: HTMLSelectElement, options: ReadOptions, lifetime: AbortSignal): SelectApi;
