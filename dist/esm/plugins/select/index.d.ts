export type { SelectOptions } from './options.js';
export { Select } from './select.js';
export type { SelectApi } from './types.js';
