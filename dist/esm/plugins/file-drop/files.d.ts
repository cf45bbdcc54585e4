import type { Option } from '../../core/options.js';
/** Bytes, or a number with kB, MB or GB, which count in thousands. */
export declare const size: Option<number>;
export declare function formatSize(bytes: number, near: Element): string;
/** As the `accept` attribute reads: endings, types, and `image/*` and its like. */
export declare function isAccepted(file: File, accept: string): boolean;
export declare function isSame(one: File, other: File): boolean;
export declare function filesOf(input: HTMLInputElement): File[];
export declare function setFiles(input: HTMLInputElement, files: File[]): void;
