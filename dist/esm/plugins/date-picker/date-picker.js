import { matches, queryAll, rootOf } from "../../core/dom.js";
import { defineInstances } from "../../core/instances.js";
import { oncePerRound } from "../../core/round.js";
import { warn } from "../../core/warn.js";
import { createDatePicker } from "./instance.js";
import { schema } from "./options.js";
import { DATE_INPUTS, startOf } from "./range.js";
const PICKERS = "[data-x-toggle=datePicker]";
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
  for (const start of queryAll(root, "[data-oriel-picker]:is([data-x-range-end],[data-x-config])")) connectInput(start);
});
const DatePicker = {
  ...pickers,
  markup: PICKERS,
  attributeFilter: ["data-x-toggle", "type"],
  connect: {
    [`${PICKERS},[data-oriel-picker]`]: connectInput,
    [`:is(${DATE_INPUTS}):not([data-oriel-picker])`]: (input) => joinRanges(rootOf(input))
  }
};
export {
  DatePicker
};
//# sourceMappingURL=date-picker.js.map
