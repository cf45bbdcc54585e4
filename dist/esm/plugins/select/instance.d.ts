import { type PopupApi } from '../../behaviors/popup.js';
import type { SelectOptions } from './options.js';
export interface SelectApi extends Pick<PopupApi, 'isOpen' | 'hide'> {
    show(): void;
    toggle(): void;
    /** Catches up with the select, in a microtask. Every change to it calls this. */
    sync(): void;
}
export declare function createSelect(select: HTMLSelectElement, options: () => SelectOptions, lifetime: AbortSignal): SelectApi;
