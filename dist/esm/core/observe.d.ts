import { type Root } from './dom.js';
import type { Plugin } from './plugin.js';
/** Connects what is in `root` and what arrives later, and disposes of what leaves. */
export declare function observe(root: Root, plugins: Plugin[]): void;
/** Calls back after any change to an element or inside it, until `signal` aborts. */
export declare function watch(element: Element, signal: AbortSignal, callback: () => void): void;
/** Calls back whenever nodes come or go anywhere around `node`, until `signal` aborts. For what is open. */
export declare function onPageChange(node: Node, signal: AbortSignal | undefined, callback: () => void): void;
