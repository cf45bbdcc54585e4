import { focusedNear, focusFirst } from "../../behaviors/focus/focus.js";
import { isEscapeForBrowser, pushLayer } from "../../behaviors/overlays/layers.js";
import { closest, matches, rootOf } from "../../core/dom.js";
import { CAPTURE, on, onAbort, unlessPrevented } from "../../core/events.js";
function keepEscapeRefusable(dialog, signal) {
  let isRefusable = navigator.userActivation?.isActive === true;
  on(document, "pointerdown", signal, () => isRefusable = true, CAPTURE);
  on(document, "keydown", signal, ({ key }) => isRefusable ||= key !== "Escape", CAPTURE);
  on(rootOf(dialog), "cancel", signal, () => isRefusable = false, CAPTURE);
  pushLayer(signal, (event) => {
    const isCovered = (closest(event.target, "dialog") ?? dialog) !== dialog;
    if (isRefusable && event.isTrusted || isCovered || isEscapeForBrowser(dialog, event)) return;
    event.preventDefault();
    if (!matches(dialog, "[closedby=none i]")) dialog.dispatchEvent(new Event("cancel", { cancelable: true }));
  });
}
function noteScriptRequests(dialog, signal) {
  let requested;
  if ("requestClose" in HTMLDialogElement.prototype) {
    dialog.requestClose = (value) => {
      requested = value ?? "";
      HTMLDialogElement.prototype.requestClose.call(dialog, value);
      requested = void 0;
    };
    onAbort(signal, () => Reflect.deleteProperty(dialog, "requestClose"));
  }
  return () => requested;
}
function escapeForcedClose(dialog) {
  const focused = focusedNear(dialog);
  dialog.close();
  dialog.showModal();
  focusFirst([focused]);
}
function answerCloseRequests(dialog, options, hide, signal) {
  keepEscapeRefusable(dialog, signal);
  const requestedValue = noteScriptRequests(dialog, signal);
  function answer(event) {
    if (event.cancelable) event.preventDefault();
    else escapeForcedClose(dialog);
    const value = requestedValue();
    const mayEscape = options().closeOnEscape && !matches(dialog, "[closedby=none i]");
    if (value !== void 0 || mayEscape) hide("escape", value);
  }
  const onCancel = (event) => {
    if (event.target === dialog && !(event instanceof CustomEvent)) unlessPrevented(event, () => answer(event));
  };
  on(rootOf(dialog), "cancel", signal, onCancel, CAPTURE);
}
export {
  answerCloseRequests
};
//# sourceMappingURL=close-requests.js.map
