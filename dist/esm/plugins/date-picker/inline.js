import { isFirstInvalid, whenReported } from "../../behaviors/fields/reports.js";
import { createElement, onlyIf, setAttributes } from "../../core/dom.js";
import { CAPTURE, on, onAbort } from "../../core/events.js";
import { placeAfter } from "../../core/morph.js";
import { createCalendar } from "./calendar.js";
import { createPart } from "./grid.js";
import { freeSides } from "./model.js";
function createInline(box, model) {
  const life = new AbortController();
  const element = createElement("span", { class: "Calendar", role: "group" });
  const error = createPart("error", { role: "alert" });
  placeAfter(box, element);
  const calendar = createCalendar(element, model, life.signal);
  let whileSameInputs = new AbortController();
  function unseenMessage() {
    const inputs = freeSides(model).map(({ input }) => input);
    return inputs.find((input) => !input.validity.valid && input.getClientRects().length === 0)?.validationMessage;
  }
  function showError() {
    const message = unseenMessage();
    setAttributes(element, { "aria-description": message });
    if (message === void 0) return error.remove();
    if (error.textContent !== message) error.textContent = message;
    if (!error.isConnected) element.append(error);
  }
  function report(event) {
    const input = event.target;
    if (input.getClientRects().length > 0) return;
    event.preventDefault();
    showError();
    if (isFirstInvalid(input)) calendar.enter(input);
  }
  onAbort(life.signal, () => whileSameInputs.abort());
  return {
    update(nextBox, next) {
      model = next;
      setAttributes(element, { "aria-label": model.options.label, inert: onlyIf(freeSides(model).length === 0) });
      placeAfter(nextBox, element);
      const hadError = error.isConnected;
      calendar.update(model);
      if (hadError) showError();
      whileSameInputs.abort();
      whileSameInputs = new AbortController();
      for (const { input } of model.sides) on(input, "invalid", whileSameInputs.signal, whenReported(report), CAPTURE);
    },
    remove() {
      life.abort();
      element.remove();
    }
  };
}
export {
  createInline
};
//# sourceMappingURL=inline.js.map
