export * from './base.js';
export * from './confirm.js';
export * from './date.js';
export * from './form.js';
export * from './page.js';
export * from './select.js';
