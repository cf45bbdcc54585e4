export { DatePicker } from './date-picker.js';
export type { DatePickerApi } from './instance.js';
export type { DatePickerOptions } from './options.js';
