import { setValue } from "../../behaviors/fields/setters.js";
import { announce } from "../../behaviors/page/status.js";
import { languageOf } from "../../core/languages.js";
import { warn } from "../../core/warn.js";
import { DAY_LENGTH, dayAt } from "./days.js";
import { write } from "./model.js";
import { readSpan } from "./printed-spans.js";
import { nativeMoment, textFor } from "./side.js";
const pasteTargets = /* @__PURE__ */ new WeakMap();
function momentOf({ day, time }, before = 0) {
  return day * DAY_LENGTH + (time ?? before - dayAt(before) * DAY_LENGTH);
}
function paste(field, model, text) {
  const { sides, language, options } = model;
  const [first, last] = readSpan(text, { language: navigator.language, isPersonal: true }) ?? readSpan(text, { language }) ?? [];
  if (!first || first !== last && sides.length === 1) return announce(field, options.pasteMessage);
  const dates = first === last ? sides.map(({ input }) => input === field ? first : void 0) : [first, last];
  write(
    model,
    sides.map(({ value }, index) => dates[index] ? momentOf(dates[index], value) : value)
  );
}
function takePaste(focused, event) {
  const model = focused && pasteTargets.get(focused)?.();
  const input = focused;
  if (!model || event.defaultPrevented || input.readOnly) return;
  event.preventDefault();
  paste(input, model, event.clipboardData?.getData("text") ?? "");
}
function rescueValue(input) {
  const { value, defaultValue, type } = input;
  if (value !== "" || defaultValue.trim() === "" || nativeMoment(input, defaultValue) !== void 0) return;
  const hasTime = type !== "date";
  const form = hasTime ? "YYYY-MM-DDTHH:MM" : "YYYY-MM-DD";
  warn("datePicker", input, `the browser drops value="${defaultValue}"; print it as ${form}`);
  const [date, last] = readSpan(defaultValue, { language: languageOf(input) }) ?? [];
  if (!date || date !== last) return;
  input.defaultValue = textFor({ hasTime }, momentOf(date));
  if (input.value === "") setValue(input, input.defaultValue);
}
export {
  pasteTargets,
  rescueValue,
  takePaste
};
//# sourceMappingURL=text.js.map
