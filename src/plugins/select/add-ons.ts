import { shared } from '../../core/shared.js';
import type { ListAddOn, SelectFrame } from './types.js';

/** Filled by the add-ons that draw chips and that create options. */
export const addOns = shared<{ frame?: SelectFrame; create?: ListAddOn }>('select add-ons', {});
