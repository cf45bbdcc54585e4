import { lockScroll } from "../../behaviors/overlays/scroll-lock.js";
import { createToggle } from "../../behaviors/overlays/show-and-hide.js";
import { closest, isConnected, matches, onlyIf, parentOf, rootOf, setAttributes } from "../../core/dom.js";
import { emit, onAbort } from "../../core/events.js";
import { markOpeners, nameDialog } from "./aria.js";
import { answerCloseRequests } from "./close-requests.js";
import { focusInitial, rememberOpener } from "./focus.js";
import { answerKeys, answerSubmits, closeOnBackdrop } from "./interaction.js";
function markPopupsAround(dialog, whileOpen) {
  for (let popup = closest(dialog, "[popover]"); popup; popup = closest(parentOf(popup), "[popover]")) {
    const holder = popup;
    setAttributes(holder, { "data-oriel-holds-modal": true });
    onAbort(
      whileOpen,
      () => setAttributes(holder, { "data-oriel-holds-modal": onlyIf(matches(holder, ":has(:modal)")) })
    );
  }
}
function createModal(dialog, options, lifetime) {
  const state = createToggle("modal", dialog, enter);
  function makeDialogFollow() {
    const isAlreadyShown = state.isOpen && matches(dialog, "[open]:modal");
    if (!isAlreadyShown) {
      if (matches(dialog, ":modal")) dialog.open = true;
      else if (state.isOpen) dialog.open = false;
      dialog.close();
      if (state.isOpen && isConnected(dialog)) dialog.showModal();
    }
    setAttributes(dialog, { "data-oriel-shown": onlyIf(state.isOpen) });
  }
  function enter(whileOpen, { trigger }) {
    const root = rootOf(dialog);
    const returnFocus = rememberOpener(dialog, trigger);
    onAbort(whileOpen, () => {
      dialog.returnValue = whileOpen.reason.returnValue;
      makeDialogFollow();
      markOpeners(root);
      returnFocus();
    });
    markPopupsAround(dialog, whileOpen);
    makeDialogFollow();
    dialog.returnValue = "";
    answerCloseRequests(dialog, options, hide, whileOpen);
    closeOnBackdrop(dialog, options, hide, whileOpen);
    answerSubmits(dialog, hide, whileOpen);
    answerKeys(dialog, whileOpen);
    const detail = { signal: whileOpen, focus: [] };
    emit(dialog, "open.modal", detail);
    if (whileOpen.aborted) return;
    nameDialog(dialog);
    markOpeners(root);
    focusInitial(dialog, detail.focus);
    lockScroll(whileOpen);
  }
  function show(trigger = null) {
    if (isConnected(dialog) && !lifetime.aborted) state.open({ trigger });
    makeDialogFollow();
  }
  function hide(reason = "api", returnValue = "") {
    if (lifetime.aborted) state.forceClose({ reason, returnValue });
    else state.close({ reason, returnValue });
    makeDialogFollow();
  }
  function sync() {
    const isCachedCopy = !state.isOpen && matches(dialog, "[data-oriel-shown]");
    if (dialog.open && !isCachedCopy) show();
    else hide("api", dialog.returnValue);
    nameDialog(dialog);
  }
  onAbort(lifetime, () => hide());
  return { show, hide, sync, toggle: (trigger) => dialog.open ? hide() : show(trigger) };
}
export {
  createModal
};
//# sourceMappingURL=instance.js.map
