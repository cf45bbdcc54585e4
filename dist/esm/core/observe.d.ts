import { type Root } from './dom.js';
import type { Plugin } from './plugin.js';
/** Connects what is in `root` and what arrives later, and disposes of what leaves. */
export declare const observe: (plugins: Plugin[], root: Root) => void;
