export { Tabs } from './tabs.js';
