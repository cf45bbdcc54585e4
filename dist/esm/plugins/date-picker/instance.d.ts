import { type FieldPopupApi } from '../../behaviors/overlays/field-popup.js';
import type { DatePickerOptions } from './options.js';
export interface DatePickerApi extends FieldPopupApi {
    /** Shows the input's present state. Every change to it calls this. */
    sync(): void;
}
/** `connect` brings any input's picker up to date, making or disposing of it as need be. */
export declare function createDatePicker(input: HTMLInputElement, options: () => DatePickerOptions, lifetime: AbortSignal, connect: (input: HTMLInputElement) => void): DatePickerApi;
