import { type PopupApi, type PopupParts } from './popup.js';
export interface FieldPopupApi extends Pick<PopupApi, 'isOpen' | 'hide'> {
    show(): void;
    toggle(): void;
}
/**
 * A field's generated popup, which is in the page only while it is open.
 * `insert` puts it there and returns its trigger, or `undefined` when the field cannot open it now.
 */
export declare function createFieldPopup(parts: PopupParts, insert: () => HTMLElement | undefined): FieldPopupApi;
