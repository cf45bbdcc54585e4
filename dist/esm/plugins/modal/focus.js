import { FIELDS, focusFirst, tabStops } from "../../behaviors/focus.js";
import { addAttributes } from "../../core/dom.js";
import { partsOf } from "./aria.js";
function focusInitial(dialog, preferred) {
  const [body = dialog] = partsOf(dialog, ".ModalBody,.ScrollView>*");
  const titles = partsOf(dialog, ".ModalHeader__title");
  dialog.scrollTop = body.scrollTop = 0;
  const fold = Math.min(body.getBoundingClientRect().bottom, innerHeight);
  const fields = partsOf(dialog, FIELDS).filter((field) => field.getBoundingClientRect().bottom <= fold);
  if (body.scrollHeight > body.clientHeight) addAttributes(body, { tabindex: 0 });
  for (const title of titles) addAttributes(title, { tabindex: -1 });
  focusFirst([...preferred, ...partsOf(dialog, "[autofocus]"), ...fields, ...titles, ...tabStops(dialog)]);
}
function wrapTab(dialog, event) {
  const stops = tabStops(dialog);
  const guard = document.createElement("i");
  addAttributes(guard, { tabindex: 0 });
  dialog.append(guard);
  if (event.shiftKey) {
    if (event.target === dialog) guard.focus();
    else dialog.prepend(guard);
  }
  guard.onfocus = () => focusFirst([...event.shiftKey ? stops.reverse() : stops, event.target]);
  setTimeout(() => guard.remove());
}
export {
  focusInitial,
  wrapTab
};
//# sourceMappingURL=focus.js.map
