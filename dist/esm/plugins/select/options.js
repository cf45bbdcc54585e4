import { flag, text } from "../../core/options.js";
import { sharedSchema } from "../menu/options.js";
const schema = {
  ...sharedSchema,
  search: flag(false),
  drilldown: flag(false),
  placeholder: text(),
  searchLabel: text("Search"),
  emptyLabel: text("Nothing found"),
  submenuLabel: text("Submenu")
};
export {
  schema
};
//# sourceMappingURL=options.js.map
