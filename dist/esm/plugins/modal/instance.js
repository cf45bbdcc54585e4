import { focusedNear, focusFirst, rememberPlace } from "../../behaviors/focus.js";
import { lockScroll } from "../../behaviors/scroll-lock.js";
import { createToggle } from "../../behaviors/toggle.js";
import { rootOf, setAttributes } from "../../core/dom.js";
import { emit, onAbort } from "../../core/events.js";
import { wireDialog, wireTriggers } from "./aria.js";
import { focusInitial } from "./focus.js";
import { listenWhileOpen } from "./interaction.js";
const createModal = (dialog, options, lifetime) => {
  const reflect = () => {
    if (!isOpen() || !dialog.matches("[open]:modal")) {
      dialog.open ||= dialog.matches(":modal");
      dialog.close();
      if (isOpen()) dialog.showModal();
    }
    setAttributes(dialog, { "data-x-shown": isOpen() || null });
  };
  const [setOpen, isOpen] = createToggle("modal", dialog, (signal, { trigger }) => {
    const root = rootOf(dialog);
    const focused = focusedNear(root);
    const focus = [];
    const focusNearOpener = rememberPlace(trigger ?? focused ?? dialog);
    onAbort(signal, () => {
      dialog.returnValue = signal.reason.returnValue;
      reflect();
      wireTriggers(root);
      const isOutside = (opener) => !opener?.matches("body,dialog:not([open]) *");
      if (!focusFirst([trigger, focused, focusedNear(root)].filter(isOutside))) focusNearOpener();
    });
    reflect();
    dialog.returnValue = "";
    listenWhileOpen(dialog, options, hide, signal);
    emit(dialog, "open.modal", { signal, focus });
    wireDialog(dialog);
    wireTriggers(root);
    focusInitial(dialog, focus);
    lockScroll(signal);
  });
  const show = (trigger = null) => {
    if (dialog.isConnected && !lifetime.aborted) setOpen(true, { trigger });
    reflect();
  };
  const hide = (reason = "api", returnValue = "") => {
    setOpen(false, { reason, returnValue }, lifetime.aborted);
    reflect();
  };
  onAbort(lifetime, () => hide());
  return {
    show,
    hide,
    toggle: (trigger) => dialog.open ? hide() : show(trigger),
    sync() {
      if (dialog.open && (isOpen() || !dialog.matches("[data-x-shown]"))) show();
      else hide("api", dialog.returnValue);
      wireDialog(dialog);
    }
  };
};
export {
  createModal
};
//# sourceMappingURL=instance.js.map
