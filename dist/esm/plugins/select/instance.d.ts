import type { ReadOptions } from './options.js';
import type { SelectApi } from './types.js';
export declare function createSelect(select: HTMLSelectElement, options: ReadOptions, lifetime: AbortSignal): SelectApi;
