import type { Span } from './days.js';
import { type Model } from './model.js';
/**
 * The page's presets, else Today; Clear where the field may be empty; and Done, where there is a way to `finish`.
 * A preset's `value` is what it chooses.
 */
export declare function createPresets(model: Model, choose: (span: Span | undefined) => void, finish?: () => void): HTMLElement;
