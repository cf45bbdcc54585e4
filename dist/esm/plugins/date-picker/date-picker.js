import { matches, queryAll, rootOf } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { controlsOf } from "../../core/forms.js";
import { defineInstances } from "../../core/instances.js";
import { inRound, oncePerRound } from "../../core/round.js";
import { warn } from "../../core/warn.js";
import { afterPageShows } from "../../hosts/browser.js";
import { createDatePicker } from "./instance.js";
import { schema } from "./options.js";
import { DATE_INPUTS, startOf } from "./range.js";
import { takePaste } from "./text.js";
const PICKERS = "[data-x-toggle=datePicker]";
const ENHANCED = "[data-oriel-picker]";
const pickers = defineInstances(
  "datePicker",
  DATE_INPUTS,
  schema,
  (input, options, lifetime) => createDatePicker(input, options, lifetime, connectInput)
);
const connected = /* @__PURE__ */ new WeakSet();
function connectInput(input) {
  const instance = pickers.getInstance(input);
  const isWanted = matches(input, PICKERS) || startOf(input) !== void 0;
  if (isWanted && matches(input, DATE_INPUTS)) {
    connected.add(input);
    if (instance) instance.sync();
    else pickers.getOrCreateInstance(input);
    return;
  }
  if (isWanted) warn("datePicker", input, "it needs an input of type date or datetime-local");
  if (connected.delete(input)) instance?.dispose();
}
const joinRanges = oncePerRound((root) => {
  for (const start of queryAll(root, `${ENHANCED}:is([data-x-range-end],[data-x-config])`)) connectInput(start);
});
function sync(input) {
  pickers.getInstance(startOf(input)?.input ?? input)?.sync();
}
function syncAll(inputs) {
  inRound(() => inputs.forEach(sync));
}
const disabledFieldsets = /* @__PURE__ */ new WeakSet();
function followFieldset(fieldset) {
  if (fieldset.disabled === disabledFieldsets.has(fieldset)) return;
  if (!disabledFieldsets.delete(fieldset)) disabledFieldsets.add(fieldset);
  queryAll(fieldset, ENHANCED).forEach(sync);
}
let areStepsFollowed = false;
function followSteps() {
  if (areStepsFollowed) return;
  areStepsFollowed = true;
  const { prototype } = HTMLInputElement;
  for (const name of ["stepUp", "stepDown"]) {
    const step = prototype[name];
    Reflect.set(prototype, name, function(count) {
      step.call(this, count);
      sync(this);
    });
  }
}
const DatePicker = {
  ...pickers,
  markup: PICKERS,
  attributeFilter: ["data-x-toggle", "type"],
  connect: {
    [`${PICKERS},${ENHANCED}`]: connectInput,
    [`:is(${DATE_INPUTS}):not(${ENHANCED})`]: (input) => joinRanges(rootOf(input)),
    fieldset: followFieldset
  },
  listen(delegate, root) {
    followSteps();
    on(window, "paste", void 0, (event) => takePaste(root.activeElement, event));
    afterPageShows(() => syncAll(queryAll(root, ENHANCED)));
    delegate("reset", "form", (form) => setTimeout(() => syncAll(controlsOf(form))));
  }
};
export {
  DatePicker
};
//# sourceMappingURL=date-picker.js.map
