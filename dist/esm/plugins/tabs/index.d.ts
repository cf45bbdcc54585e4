export type { TabsOptions } from './options.js';
export { Tabs } from './tabs.js';
export type * from './types.js';
