import { shared } from "../../core/shared.js";
const earlyEdits = shared("early edits", /* @__PURE__ */ new WeakSet());
const earlyValues = shared("early values", /* @__PURE__ */ new WeakMap());
function wasEditedEarly(field) {
  const { value } = field;
  return earlyEdits.has(field) || (earlyValues.get(field) ?? value) !== value;
}
export {
  earlyEdits,
  earlyValues,
  wasEditedEarly
};
//# sourceMappingURL=early-edits.js.map
