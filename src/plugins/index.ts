export * from './alert.js';
export * from './describes.js';
export * from './modal/index.js';
export * from './skip-link.js';
export * from './tooltip/index.js';
