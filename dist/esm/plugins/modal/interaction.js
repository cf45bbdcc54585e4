import { isTab } from "../../behaviors/keys.js";
import { pushLayer } from "../../behaviors/layers.js";
import { rootOf } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { wrapTab } from "./focus.js";
import { isOwn, partsOf } from "./parts.js";
const listenWhileOpen = (dialog, options, hide, signal) => {
  const hasPopup = () => partsOf(dialog, ":popover-open:not([popover=manual])")[0];
  pushLayer(
    signal,
    () => dialog.dispatchEvent(new CustomEvent("cancel", { cancelable: true })),
    (event) => (event.target.closest("dialog") ?? dialog) !== dialog || hasPopup()
  );
  on(dialog, "cancel", signal, (event) => {
    if (event.defaultPrevented || event.bubbles) return;
    event.preventDefault();
    if (options().closeOnEscape && !dialog.matches("[closedby=none]")) hide("escape");
  });
  let isOnBackdrop;
  on(dialog, "pointerdown", signal, (event) => {
    isOnBackdrop = event.target === dialog && event.offsetX > 0 && event.offsetX < dialog.clientWidth && !hasPopup();
  });
  on(dialog, "pointerup", signal, (event) => isOnBackdrop &&= event.target === dialog);
  on(dialog, "click", signal, (event) => {
    if (!isOnBackdrop || event.detail !== 1 || dialog.matches("[closedby]:not([closedby=any])")) return;
    if (options().closeOnBackdropClick && !options().backdropCloseDisabled) hide("backdrop");
  });
  on(dialog, "keydown", signal, (event) => {
    if (event.defaultPrevented || !isOwn(dialog, event.target)) return;
    if (isTab(event)) wrapTab(dialog, event);
  });
  on(rootOf(dialog), "submit", signal, (event) => {
    if (event.defaultPrevented || !isOwn(dialog, event.target)) return;
    const submitter = event.submitter;
    if ((submitter?.formMethod || event.target.getAttribute("method")) !== "dialog") return;
    event.preventDefault();
    hide("submit", submitter?.value);
  });
};
export {
  listenWhileOpen
};
//# sourceMappingURL=interaction.js.map
