import { positionSchema } from "../../behaviors/overlays/position.js";
import { flag, oneOf, words } from "../../core/options.js";
const levelSchema = { backLabel: words("Back"), hideBack: flag(false) };
const schema = {
  ...positionSchema,
  ...levelSchema,
  resultsLabel: words("Results: {count}"),
  search: oneOf(["local", "remote"], "local"),
  closeOnEmpty: flag(false),
  resetOnSelect: flag(false),
  manageFocus: flag(true)
};
export {
  levelSchema,
  schema
};
//# sourceMappingURL=options.js.map
