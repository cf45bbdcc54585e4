import { type Span } from './days.js';
import type { Model } from './model.js';
/** The page's presets, else Today; and Clear where the field may be empty. A button's `value` is what it chooses. */
export declare function createPresets(model: Model, choose: (span: Span | undefined) => void): HTMLElement;
