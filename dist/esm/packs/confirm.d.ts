export * from '../plugins/modal/add-ons/index.js';
export * from '../plugins/modal/form.js';
