import { isTaken, isTyping } from "../../behaviors/keys.js";
import { createPopup } from "../../behaviors/popup.js";
import { createElement, rootOf, setAttributes } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { setMessage } from "../menu/message.js";
import { createList } from "./list.js";
import { reflect } from "./trigger.js";
const createSelect = (select, options, lifetime) => {
  const trigger = createElement("button", {
    type: "button",
    role: "combobox",
    "aria-haspopup": "listbox",
    "aria-expanded": false,
    "data-x-generated": true
  });
  const menu = createElement("div", { class: "Menu Menu--select", popover: "manual", "data-x-generated": true });
  let list;
  let hasFailed;
  let isStale;
  const popup = createPopup(
    "select",
    menu,
    options,
    lifetime,
    (signal) => list = createList(select, trigger, menu, options(), popup.hide, signal),
    () => list?.back(),
    select
  );
  const show = () => {
    if (popup.isOpen || trigger.matches(":disabled")) return;
    trigger.after(menu);
    popup.show(trigger);
  };
  const toggle = () => popup.isOpen ? popup.hide() : show();
  const takeFocus = () => select.matches(":focus") && trigger.focus();
  const update = () => {
    isStale = false;
    if (lifetime.aborted) return;
    hasFailed &&= !!select.validationMessage;
    reflect(select, trigger, options().placeholder, hasFailed ? select.validationMessage : "");
    if (popup.isOpen) list?.update();
  };
  const sync = () => {
    if (!isStale) queueMicrotask(update);
    isStale = true;
  };
  const onKey = (event) => {
    const { key } = event;
    if (!popup.isOpen) {
      if (!/Arrow[UD]|Home|End/.test(key) && (!isTyping(event) || key === " ")) return;
      show();
      if (/Arrow/.test(key)) return event.preventDefault();
    }
    if (popup.isOpen && !isTaken(event) && list?.handleKey(event)) event.preventDefault();
  };
  on(trigger, "click", lifetime, toggle);
  on(trigger, "keydown", lifetime, onKey);
  on(menu, "keydown", lifetime, onKey);
  on(select, "focus", lifetime, () => setTimeout(takeFocus));
  on(select, "change", lifetime, sync);
  on(select, "invalid", lifetime, () => {
    hasFailed = true;
    sync();
  });
  const restore = () => {
    hasFailed = false;
    setTimeout(sync);
  };
  on(rootOf(select), "reset", lifetime, restore);
  on(window, "pageshow", lifetime, restore);
  const observer = new MutationObserver(sync);
  onAbort(lifetime, () => {
    observer.disconnect();
    setMessage(trigger, "");
    setAttributes(select, { tabindex: null, "aria-hidden": null, "data-x-replaced": null });
    trigger.remove();
  });
  update();
  takeFocus();
  observer.observe(select, { subtree: true, childList: true, attributes: true, characterData: true });
  return Object.setPrototypeOf({ show, toggle, sync }, popup);
};
export {
  createSelect
};
//# sourceMappingURL=instance.js.map
