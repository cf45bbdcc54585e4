export * from '../plugins/describes.js';
export * from '../plugins/file-drop/index.js';
export * from '../plugins/form/index.js';
export * from '../plugins/password.js';
export * from '../plugins/repeater/index.js';
