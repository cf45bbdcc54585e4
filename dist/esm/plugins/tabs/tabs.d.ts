import type { Plugin } from '../../core/plugin.js';
import type { TabsApi } from './types.js';
declare const tabs: import("../../core/instances.js").Instances<{}, TabsApi, import("../../core/options.js").Options<{}>>;
export declare const Tabs: Plugin & Omit<typeof tabs, 'options'>;
export {};
