import type { SelectOptions } from './options.js';
import type { SelectApi } from './types.js';
export declare const createSelect: (select: HTMLSelectElement, options: () => SelectOptions, lifetime: AbortSignal) => SelectApi;
