import { type Instances } from '../../core/instances.js';
import type { Plugin } from '../../core/plugin.js';
import { schema, type SelectOptions } from './options.js';
import type { SelectApi } from './types.js';
export declare const SELECTS = "[data-x-toggle=select]";
export declare const Select: Plugin & Instances<typeof schema, SelectApi, SelectOptions>;
