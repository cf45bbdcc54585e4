import { createPopup, type PopupApi, type PopupParts } from './popup.js';

export interface FieldPopupApi extends Pick<PopupApi, 'isOpen' | 'hide'> {
  show(): void;
  toggle(): void;
}

/**
 * A field's generated popup, which is in the page only while it is open.
 * `insert` puts it there and returns its trigger, or `undefined` when the field cannot open it now.
 */
export function createFieldPopup(parts: PopupParts, insert: () => HTMLElement | undefined): FieldPopupApi {
  const popup = createPopup(parts);

  function show(): void {
    if (popup.isOpen || parts.lifetime.aborted) return;
    const trigger = insert();
    if (trigger) popup.show(trigger);
    // A listener may have refused.
    if (!popup.isOpen) parts.popup.remove();
  }

  return {
    get isOpen() {
      return popup.isOpen;
    },
    show,
    hide: popup.hide,
    toggle: () => (popup.isOpen ? popup.hide() : show()),
  };
}
