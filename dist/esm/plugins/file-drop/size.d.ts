import type { Option } from '../../core/options.js';
export declare function formatSize(bytes: number, language: string): string;
/** Bytes, or a number and a unit, in English or in the page's language. */
export declare const size: Option<number>;
