import type { Offer } from './offer.js';
import { type FileDropOptions } from './options.js';
export interface Outcome {
    files: File[];
    refusals: string[];
    /** What screen readers hear. */
    news: string;
}
export declare function takesMany(input: HTMLInputElement): boolean;
export declare function sift(input: HTMLInputElement, kept: File[], offer: Offer, options: FileDropOptions): Outcome;
