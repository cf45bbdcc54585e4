export type { Plugin } from './core/plugin.js';
export { start } from './core/start.js';
export * from './packs/index.js';
export { plugins } from './packs/all.js';
