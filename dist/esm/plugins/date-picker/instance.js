import { afterSetting } from "../../behaviors/fields/setters.js";
import { createFieldPopup } from "../../behaviors/overlays/field-popup.js";
import { createElement, isConnected, matches, parentOf, setAttributes } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { placeAfter } from "../../core/morph.js";
import { watch } from "../../core/observe.js";
import { createCalendar } from "./calendar.js";
import { createInline } from "./inline.js";
import { isPickerKey, keepTabInside } from "./keys.js";
import { readModel } from "./model.js";
import { findEnd, startOf, starts } from "./range.js";
import { objectionTo } from "./rules.js";
import { pasteTargets, rescueValue } from "./text.js";
import { createToggleButton, labelOf, updateToggleButton } from "./toggle.js";
let coarsePointer;
function isTouchScreen() {
  coarsePointer ??= matchMedia("(pointer:coarse)");
  return coarsePointer.matches;
}
function needsCalendar({ end, options }) {
  const { inline, min, max, disabledDates, disabledDays } = options;
  const excludesDays = [min, max, disabledDates, disabledDays].some(({ length }) => length > 0);
  return !isTouchScreen() || inline || end !== void 0 || excludesDays;
}
function boxOf(input) {
  const parent = parentOf(input);
  return parent && matches(parent, ".InputGroup") ? parent : input;
}
function createDatePicker(input, options, lifetime, connect) {
  const button = createToggleButton();
  const dialog = createElement("span", { class: "Calendar", role: "dialog", "aria-modal": true, tabindex: -1 });
  let model;
  let calendar;
  let inline;
  let end;
  let objection = "";
  const popup = createFieldPopup(
    {
      name: "datePicker",
      popup: dialog,
      source: input,
      lifetime,
      options: () => model.options,
      anchor: () => boxOf(input),
      enter
    },
    insertDialog
  );
  function enter(signal) {
    setAttributes(dialog, { "aria-label": model.options.label, "aria-description": labelOf(input) });
    calendar = createCalendar(dialog, model, signal, popup.hide);
    calendar.enter(input);
    onAbort(signal, () => {
      calendar = void 0;
      dialog.remove();
    });
  }
  function joinEnd(next) {
    const before = end;
    end = next;
    if (before && before !== next) {
      starts.delete(before);
      connect(before);
    }
    if (!next) return;
    starts.set(next, { input, options, update });
    connect(next);
  }
  function validate(next) {
    if (!input.validity.customError || input.validationMessage === objection || !input.willValidate) {
      input.setCustomValidity(next);
    }
    objection = next;
  }
  function setInline(isWanted) {
    if (!isWanted) inline?.remove();
    inline = isWanted ? inline ?? createInline(boxOf(input), model) : void 0;
    inline?.update(boxOf(input), model);
  }
  function update() {
    if (lifetime.aborted || !isConnected(input)) return;
    rescueValue(input);
    const start = startOf(input);
    const settings = start?.options() ?? options();
    joinEnd(start ? void 0 : findEnd(input, settings.rangeEnd));
    model = readModel(start?.input ?? input, start ? input : end, settings);
    validate(objectionTo(input, model));
    const isInUse = needsCalendar(model);
    setAttributes(input, { "data-oriel-picker": isInUse });
    if (isInUse && !settings.inline) {
      updateToggleButton(button, input, model);
      placeAfter(input, button, ...popup.isOpen ? [dialog] : []);
    } else if (!inline || boxOf(input) !== input) {
      popup.hide();
      placeAfter(input);
    }
    setInline(settings.inline && !start);
    calendar?.update(model);
  }
  function updateRange() {
    const start = startOf(input);
    if (start) start.update();
    else update();
  }
  function insertDialog() {
    update();
    if (!matches(button, ":enabled") || !button.isConnected) return void 0;
    placeAfter(input, button, dialog);
    return button;
  }
  function replaceNativePicker(event, shouldShow) {
    if (event.defaultPrevented || !needsCalendar(model)) return;
    event.preventDefault();
    if (shouldShow) popup.show();
  }
  on(button, "click", lifetime, popup.toggle);
  on(dialog, "keydown", lifetime, (event) => keepTabInside(dialog, event));
  on(input, "keydown", lifetime, (event) => {
    if (isPickerKey(event)) replaceNativePicker(event, true);
  });
  on(input, "click", lifetime, (event) => replaceNativePicker(event, event.detail === 0 || isTouchScreen()));
  on(input, "mousedown", lifetime, (event) => {
    if (isTouchScreen()) replaceNativePicker(event, false);
  });
  on(input, ["input", "change"], lifetime, updateRange);
  pasteTargets.set(input, () => model);
  for (const name of ["value", "valueAsDate", "valueAsNumber"]) {
    afterSetting(input, HTMLInputElement.prototype, name, updateRange);
  }
  onAbort(lifetime, () => {
    pasteTargets.delete(input);
    joinEnd(void 0);
    validate("");
    setInline(false);
    button.remove();
    setAttributes(input, { "data-oriel-picker": null });
  });
  update();
  watch(input, lifetime, updateRange);
  return Object.assign(popup, { sync: update });
}
export {
  createDatePicker
};
//# sourceMappingURL=instance.js.map
