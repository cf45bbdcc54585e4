export type { SelectOptions } from './options.js';
export { Select } from './select.js';
export type * from './types.js';
