export type { SelectApi } from './instance.js';
export type { SelectOptions } from './options.js';
export { Select } from './select.js';
