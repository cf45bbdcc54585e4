import { FIELDS, focusFirst, tabStops } from "../../behaviors/focus.js";
import { addAttributes } from "../../core/dom.js";
import { partsOf, SCROLLER, TITLE } from "./parts.js";
const focusInitial = (dialog, preferred) => {
  const body = partsOf(dialog, SCROLLER)[0] ?? dialog;
  const titles = partsOf(dialog, TITLE);
  dialog.scrollTop = body.scrollTop = 0;
  const fold = Math.min(body.getBoundingClientRect().bottom, innerHeight);
  const fields = partsOf(dialog, FIELDS).filter((field) => field.getBoundingClientRect().bottom <= fold);
  if (body.scrollHeight > body.clientHeight) addAttributes(body, { tabindex: 0 });
  for (const title of titles) addAttributes(title, { tabindex: -1 });
  focusFirst([...preferred, ...partsOf(dialog, "[autofocus]"), ...fields, ...titles, ...tabStops(dialog)]);
};
const wrapTab = (dialog, event) => {
  const stops = tabStops(dialog);
  const guard = document.createElement("i");
  addAttributes(guard, { tabindex: 0 });
  dialog.append(guard);
  if (event.shiftKey) {
    stops.reverse();
    if (event.target === dialog) guard.focus();
    else dialog.prepend(guard);
  }
  guard.onfocus = () => focusFirst([...stops, event.target]);
  setTimeout(() => guard.remove());
};
export {
  focusInitial,
  wrapTab
};
//# sourceMappingURL=focus.js.map
