// Every plugin is listed in one pack. The CDN file, the package and oriel.auto.js all follow from these lists.
export * from './base.js';
export * from './confirm.js';
export * from './date.js';
export * from './form.js';
export * from './page.js';
export * from './select.js';
