import { whenReported } from "../../behaviors/fields/reports.js";
import { isTaken, isTyping, isUpOrDown } from "../../behaviors/focus/keys.js";
import { createDropdownMenu } from "../../behaviors/lists/dropdown.js";
import { remote } from "../../behaviors/lists/remote.js";
import { createFieldPopup } from "../../behaviors/overlays/field-popup.js";
import { createElement, isConnected, matches, rootOf, setAttributes } from "../../core/dom.js";
import { CAPTURE, on, onAbort } from "../../core/events.js";
import { placeAfter } from "../../core/morph.js";
import { watch } from "../../core/observe.js";
import { addOns } from "./add-ons.js";
import { createChooser, isEditable } from "./choice.js";
import { createEntry } from "./entry.js";
import { openList } from "./list.js";
import { forwardFocus, watchAssignments } from "./native.js";
import { later, onShared } from "./together.js";
import { createTrigger, mirror, onPasteAt, ownMessageOf } from "./trigger.js";
const CLICK_DELAY = 300;
function afterPress(then) {
  const pressing = new AbortController();
  onAbort(pressing.signal, then);
  on(window, ["click", "contextmenu", "pointercancel"], pressing.signal, () => pressing.abort(), CAPTURE);
  on(window, "pointerup", pressing.signal, () => setTimeout(() => pressing.abort(), CLICK_DELAY), CAPTURE);
}
function createSelect(select, options, lifetime) {
  const trigger = createTrigger();
  const menu = createDropdownMenu();
  const message = createElement("span", { role: "alert" });
  const chooser = createChooser(select, lifetime);
  const entry = createEntry({ select, chooser, options, lifetime }, () => popup.hide(), updateSoon);
  const parts = { select, trigger, menu, options, lifetime, chooser, entry, holdStill };
  let drawFrame;
  let face = trigger;
  let list;
  let hasFailed = false;
  let isUpdateDue = false;
  let isHeldStill = false;
  const popup = createFieldPopup(
    {
      name: "select",
      popup: menu,
      source: select,
      options,
      lifetime,
      anchor: () => face,
      face: () => face,
      enter: (signal) => list = openList(parts, popup.hide, signal),
      goBack
    },
    insertMenu
  );
  function place(hasMenu) {
    placeAfter(select, face, ...message.textContent === "" ? [] : [message], ...hasMenu ? [menu] : []);
  }
  function update() {
    isUpdateDue = false;
    if (lifetime.aborted || !isConnected(select) || isHeldStill) return;
    if (popup.isOpen && !isEditable(select)) popup.hide();
    hasFailed &&= select.validationMessage !== "";
    const reason = hasFailed ? ownMessageOf(select) ?? message : void 0;
    const note = popup.isOpen ? "" : entry.note;
    const text = reason === message ? select.validationMessage : note;
    if (message.textContent !== text) message.textContent = text;
    setAttributes(message, { class: reason === message ? "Field__validationText" : "Field__helperText" });
    setAttributes(select, { tabindex: -1, "aria-hidden": true, "data-oriel-replaced": true });
    mirror(select, trigger, options().placeholder, reason);
    if (entry.isWaiting()) setAttributes(trigger, { "aria-busy": true });
    drawFrame ??= addOns.frame?.(parts);
    face = drawFrame?.() ?? trigger;
    place(popup.isOpen);
    if (popup.isOpen) list?.update();
  }
  function updateSoon() {
    if (!isUpdateDue) queueMicrotask(update);
    isUpdateDue = true;
  }
  function insertMenu() {
    if (!isEditable(select)) return void 0;
    if (entry.note !== "") updateSoon();
    entry.note = "";
    place(true);
    return trigger;
  }
  function holdStill() {
    isHeldStill = true;
    afterPress(() => {
      isHeldStill = false;
      update();
    });
  }
  function dropTyped() {
    list?.discard();
    entry.cancel();
  }
  function goBack() {
    dropTyped();
    return list?.back() ?? false;
  }
  function clear() {
    dropTyped();
    popup.hide();
    chooser.clear();
  }
  function onKey(event) {
    if (!popup.isOpen) {
      const isLetter = isTyping(event) && event.key !== " ";
      if (event.defaultPrevented || !(isLetter || isUpOrDown(event) || ["Home", "End"].includes(event.key))) return;
      popup.show();
      if (isUpOrDown(event)) return event.preventDefault();
    }
    if (popup.isOpen && !isTaken(event) && list?.handleKey(event) === true) event.preventDefault();
  }
  function takeFocus() {
    if (matches(select, ":focus")) trigger.focus();
  }
  function startAfresh() {
    hasFailed = false;
    entry.note = "";
    dropTyped();
    popup.hide();
    later(update);
  }
  on(trigger, "click", lifetime, popup.toggle);
  for (const part of [trigger, menu]) on(part, "keydown", lifetime, onKey);
  on(select, "focus", lifetime, () => setTimeout(takeFocus));
  onPasteAt(trigger, lifetime, (text) => {
    if (select.multiple) entry.take(text);
  });
  on(select, "change", lifetime, () => {
    entry.note = "";
    updateSoon();
  });
  const showFailure = whenReported(() => {
    hasFailed = true;
    updateSoon();
  });
  on(select, "invalid", lifetime, showFailure);
  onShared(rootOf(select), ["reset"], lifetime, ({ target }) => {
    if (target === select.form) startAfresh();
  });
  onShared(window, ["pageshow"], lifetime, () => later(update));
  forwardFocus(select, () => [face, menu], lifetime);
  watchAssignments(select, lifetime, updateSoon);
  remote.clearers.set(select, clear);
  onAbort(lifetime, () => {
    remote.clearers.delete(select);
    setAttributes(select, { tabindex: null, "aria-hidden": null, "data-oriel-replaced": null });
    for (const part of [face, message]) part.remove();
  });
  update();
  takeFocus();
  watch(select, lifetime, update);
  return Object.assign(popup, { sync: update });
}
export {
  createSelect
};
//# sourceMappingURL=instance.js.map
