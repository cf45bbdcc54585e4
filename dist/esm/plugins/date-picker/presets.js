import { addAttributes, createElement, queryEvery } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { byReference } from "../../core/target.js";
import { warn } from "../../core/warn.js";
import { createPart } from "./grid.js";
import { freeSides } from "./model.js";
import { readSpan } from "./printed-spans.js";
import { choiceFor, spanAfter } from "./rules.js";
function presetsOf({ start, options }) {
  if (options.presets === "") return [createElement("button", { value: "today" }, options.todayLabel)];
  const template = byReference(start, options.presets);
  if (template instanceof HTMLTemplateElement) {
    return queryEvery(document.importNode(template.content, true), "button");
  }
  warn("datePicker", start, `data-x-presets="${options.presets}" matches no template`);
  return [];
}
function spanOf({ value }, model) {
  const [first, last] = readSpan(value, model) ?? [];
  if (first && last) return first === last ? spanAfter(model, first.day, first.day) : [first.day, last.day];
  warn("datePicker", model.start, `a preset's value="${value}" is not valid; use a day or first/last`);
  return void 0;
}
function createButton(label, classes, press) {
  const button = createElement("button", { type: "button", class: `Button Button--small ${classes}` }, label);
  on(button, "click", void 0, press);
  return button;
}
function createPresets(model, choose, finish) {
  const { clearLabel, doneLabel } = model.options;
  const buttons = presetsOf(model);
  for (const button of buttons) {
    const span = spanOf(button, model);
    button.type = "button";
    button.disabled ||= !span || !choiceFor(model, span);
    addAttributes(button, { class: "Button Button--small" });
    on(button, "click", void 0, () => choose(span));
  }
  if (freeSides(model).every(({ input }) => !input.required)) {
    buttons.push(createButton(clearLabel, "Button--tertiary Calendar__clear", () => choose(void 0)));
  }
  if (finish) buttons.push(createButton(doneLabel, "Button--primary Calendar__done", finish));
  return createPart("presets", {}, ...buttons);
}
export {
  createPresets
};
//# sourceMappingURL=presets.js.map
