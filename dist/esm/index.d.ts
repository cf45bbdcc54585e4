export type { Plugin } from './core/plugin.js';
export { start } from './core/start.js';
export * from './plugins/index.js';
export { plugins } from './plugins/all.js';
