import { positionSchema } from "../../behaviors/position.js";
import { flag, oneOf, text } from "../../core/options.js";
const sharedSchema = {
  ...positionSchema,
  backLabel: text("Back"),
  resultsLabel: text("Results: {count}")
};
const schema = {
  ...sharedSchema,
  search: oneOf(["local", "remote"], "local"),
  closeOnEmpty: flag(false),
  hideBack: flag(false),
  resetOnSelect: flag(false),
  manageFocus: flag(true)
};
export {
  schema,
  sharedSchema
};
//# sourceMappingURL=options.js.map
