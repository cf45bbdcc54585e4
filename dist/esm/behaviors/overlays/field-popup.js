import { createPopup } from "./popup.js";
function createFieldPopup(parts, insert) {
  const popup = createPopup(parts);
  function show() {
    if (popup.isOpen || parts.lifetime.aborted) return;
    const trigger = insert();
    if (trigger) popup.show(trigger);
    if (!popup.isOpen) parts.popup.remove();
  }
  return {
    get isOpen() {
      return popup.isOpen;
    },
    show,
    hide: popup.hide,
    toggle: () => popup.isOpen ? popup.hide() : show()
  };
}
export {
  createFieldPopup
};
//# sourceMappingURL=field-popup.js.map
