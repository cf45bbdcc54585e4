import { type Root } from './dom.js';
import type { Delegate } from './plugin.js';
export declare function createDelegate(root: Root): Delegate;
