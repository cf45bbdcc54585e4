import { flag, oneOf } from "../../core/options.js";
const schema = {
  activation: oneOf(["automatic", "manual"], "automatic"),
  hash: flag(false)
};
export {
  schema
};
//# sourceMappingURL=options.js.map
