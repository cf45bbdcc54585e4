import type { Root } from './dom.js';
import type { Plugin } from './plugin.js';
/** Makes the plugins' markup work inside `root`, now and whenever it arrives. One that already runs is skipped. */
export declare function start(plugins: Plugin[], root?: Root | undefined): void;
