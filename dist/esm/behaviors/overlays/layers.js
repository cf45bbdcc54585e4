import { closest, queryEvery, rootOf } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { shared } from "../../core/shared.js";
import { attempt } from "../../core/warn.js";
import { isTaken } from "../focus/keys.js";
const layers = shared("layers", /* @__PURE__ */ new Set());
function pushLayer(signal, onEscape) {
  layers.add(signal);
  onAbort(signal, () => layers.delete(signal));
  on(document, "keydown", signal, (event) => {
    if (event.key !== "Escape" || isTaken(event) || [...layers].at(-1) !== signal) return;
    if (event.repeat) event.preventDefault();
    else onEscape(event);
  });
}
function hasOwnPopover(overlay, event) {
  const root = rootOf(event.composedPath()[0]);
  const scopes = root instanceof ShadowRoot ? [overlay, root] : [overlay];
  return scopes.some((scope) => queryEvery(scope, ":popover-open:not([popover=manual])").length > 0);
}
function isEscapeForBrowser(overlay, event) {
  const [target] = event.composedPath();
  const isPickerOpen = attempt(() => closest(target, "select:open")) != null;
  const search = closest(target, "input[type=search]:read-write:not(.MenuSearch,[role=combobox])");
  const clearsSearch = search !== null && search.value !== "" && !CSS.supports("-moz-appearance:none");
  return isPickerOpen || clearsSearch || hasOwnPopover(overlay, event);
}
function pushPopupLayer(popup, signal, close) {
  pushLayer(signal, (event) => {
    if (isEscapeForBrowser(popup, event)) return;
    event.preventDefault();
    close();
  });
}
export {
  hasOwnPopover,
  isEscapeForBrowser,
  pushLayer,
  pushPopupLayer
};
//# sourceMappingURL=layers.js.map
