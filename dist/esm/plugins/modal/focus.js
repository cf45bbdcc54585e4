import { entryOf, FIELDS, focusedNear, focusFirst, rememberPlace, tabStops } from "../../behaviors/focus/focus.js";
import { addAttributes, createElement, matches, native, rootOf } from "../../core/dom.js";
import { ERRORS, partsOf, SCROLLER, TITLE } from "./parts.js";
function focusInitial(dialog, preferred) {
  const body = partsOf(dialog, SCROLLER)[0] ?? dialog;
  const titles = partsOf(dialog, TITLE);
  for (const scroller of [dialog, body]) native(scroller).scrollTop = 0;
  const fold = Math.min(native(body).getBoundingClientRect().bottom, innerHeight);
  const fields = partsOf(dialog, FIELDS).filter((field) => native(field).getBoundingClientRect().bottom <= fold);
  if (native(body).scrollHeight > native(body).clientHeight) addAttributes(body, { tabindex: 0 });
  for (const title of titles) addAttributes(title, { tabindex: -1 });
  focusFirst([
    ...partsOf(dialog, ERRORS).map(entryOf),
    ...preferred,
    ...partsOf(dialog, "[autofocus]"),
    ...fields.map(entryOf),
    ...titles,
    ...tabStops(dialog)
  ]);
}
function rememberOpener(dialog, trigger) {
  const root = rootOf(dialog);
  const focused = focusedNear(root);
  const focusNearOpener = rememberPlace(trigger ?? focused ?? dialog);
  return () => {
    const openers = [trigger, focused, focusedNear(root)].filter((one) => !matches(one, "body,dialog:not([open]) *"));
    if (!focusFirst(openers)) focusNearOpener();
  };
}
function wrapTab(dialog, event) {
  const stops = tabStops(dialog);
  const guard = createElement("i", { tabindex: 0 });
  dialog.append(guard);
  if (event.shiftKey) {
    stops.reverse();
    if (event.target === dialog) guard.focus();
    else dialog.prepend(guard);
  }
  guard.onfocus = () => focusFirst([...stops.map(entryOf), event.target]);
  setTimeout(() => guard.remove());
}
export {
  focusInitial,
  rememberOpener,
  wrapTab
};
//# sourceMappingURL=focus.js.map
