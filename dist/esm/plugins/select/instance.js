import { createFieldPopup } from "../../behaviors/field-popup.js";
import { isTaken, isTyping, isUpOrDown } from "../../behaviors/keys.js";
import { createDropdownMenu } from "../../behaviors/list/dropdown.js";
import { createElement, isConnected, matches, rootOf, setAttributes } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { placeAfter } from "../../core/morph.js";
import { watch } from "../../core/observe.js";
import { shared } from "../../core/shared.js";
import { createChooser } from "./choice.js";
import { openList } from "./list.js";
import { forwardFocus, watchAssignments } from "./native.js";
import { createTrigger, mirror, ownMessageOf } from "./trigger.js";
const addOns = shared("select add-ons", {});
function createSelect(select, options, lifetime) {
  const trigger = createTrigger();
  const menu = createDropdownMenu();
  const message = createElement("span", { class: "Field__validationText", role: "alert" });
  const parts = { select, trigger, menu, options, lifetime, chooser: createChooser(select, lifetime) };
  let drawFrame;
  let face = trigger;
  let list;
  let hasFailed = false;
  let isUpdateDue = false;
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
      goBack: () => list?.back() ?? false
    },
    insertMenu
  );
  function place(hasMenu) {
    placeAfter(select, face, ...message.textContent === "" ? [] : [message], ...hasMenu ? [menu] : []);
  }
  function update() {
    isUpdateDue = false;
    if (lifetime.aborted || !isConnected(select)) return;
    hasFailed &&= select.validationMessage !== "";
    const reason = hasFailed ? ownMessageOf(select) ?? message : void 0;
    const text = reason === message ? select.validationMessage : "";
    if (message.textContent !== text) message.textContent = text;
    setAttributes(select, { tabindex: -1, "aria-hidden": true, "data-oriel-replaced": true });
    mirror(select, trigger, options().placeholder, reason);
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
    if (matches(trigger, ":disabled")) return void 0;
    place(true);
    return trigger;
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
    popup.hide();
    setTimeout(update);
  }
  on(trigger, "click", lifetime, popup.toggle);
  for (const part of [trigger, menu]) on(part, "keydown", lifetime, onKey);
  on(select, "focus", lifetime, () => setTimeout(takeFocus));
  on(select, "change", lifetime, updateSoon);
  on(select, "invalid", lifetime, () => {
    hasFailed = true;
    updateSoon();
  });
  on(rootOf(select), "reset", lifetime, ({ target }) => {
    if (target === select.form) startAfresh();
  });
  on(window, "pageshow", lifetime, () => setTimeout(update));
  forwardFocus(select, () => [face, menu], lifetime);
  watchAssignments(select, lifetime, updateSoon);
  onAbort(lifetime, () => {
    setAttributes(select, { tabindex: null, "aria-hidden": null, "data-oriel-replaced": null });
    for (const part of [face, message]) part.remove();
  });
  update();
  takeFocus();
  watch(select, lifetime, update);
  return Object.assign(popup, { sync: update });
}
export {
  addOns,
  createSelect
};
//# sourceMappingURL=instance.js.map
