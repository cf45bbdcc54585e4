import { addAttributes, createElement, queryEvery } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { byReference } from "../../core/target.js";
import { warn } from "../../core/warn.js";
import { parseSpan } from "./days.js";
import { createPart } from "./grid.js";
function presetsOf({ start, options }) {
  if (options.presets === "") return [createElement("button", { value: "today" }, options.todayLabel)];
  const template = byReference(start, options.presets);
  if (template instanceof HTMLTemplateElement) {
    return queryEvery(document.importNode(template.content, true), "button");
  }
  warn("datePicker", start, `data-x-presets="${options.presets}" matches no template`);
  return [];
}
function createPresets(model, choose) {
  const { start, options, isExcluded } = model;
  const buttons = presetsOf(model);
  for (const button of buttons) {
    const span = parseSpan(button.value);
    if (!span) warn("datePicker", start, `a preset's value="${button.value}" is not valid; use a day or first/last`);
    button.disabled ||= span?.some(isExcluded) ?? true;
  }
  if (!start.required) {
    const classes = "Button Button--tertiary Button--small Calendar__clear";
    buttons.push(createElement("button", { class: classes }, options.clearLabel));
  }
  for (const button of buttons) {
    button.type = "button";
    addAttributes(button, { class: "Button Button--small" });
    on(button, "click", void 0, () => choose(parseSpan(button.value)));
  }
  return createPart("presets", {}, ...buttons);
}
export {
  createPresets
};
//# sourceMappingURL=presets.js.map
