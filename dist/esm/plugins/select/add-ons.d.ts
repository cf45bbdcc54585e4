import type { ListAddOn, SelectFrame } from './types.js';
/** Filled by the add-ons that draw chips and that create options. */
export declare const addOns: {
    frame?: SelectFrame;
    create?: ListAddOn;
};
