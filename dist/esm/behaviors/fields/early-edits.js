import { shared } from "../../core/shared.js";
const earlyEdits = shared("early edits", /* @__PURE__ */ new WeakSet());
export {
  earlyEdits
};
//# sourceMappingURL=early-edits.js.map
