import { type ToggleEvents } from '../../core/events.js';
import { type Instances } from '../../core/instances.js';
import type { Plugin } from '../../core/plugin.js';
import { type DatePickerApi } from './instance.js';
import { schema } from './options.js';
declare global {
    interface GlobalEventHandlersEventMap extends ToggleEvents<'datePicker', {
        trigger: HTMLElement;
    }> {
    }
}
declare const pickers: Instances<typeof schema, DatePickerApi>;
export declare const DatePicker: Plugin & typeof pickers;
export {};
