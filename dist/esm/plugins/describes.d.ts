import type { Plugin } from '../core/plugin.js';
export declare const Describes: Plugin;
