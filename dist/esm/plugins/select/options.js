import { dropdownSchema } from "../../behaviors/lists/dropdown.js";
import { flag, number, text, words } from "../../core/options.js";
const schema = {
  ...dropdownSchema,
  search: flag(false),
  drilldown: flag(false),
  placeholder: text(),
  /** The most choices that a `multiple` select takes; 0 for any number. */
  max: number(0),
  maxLabel: words("Choose up to {max}"),
  leftOutLabel: words("Left out: {labels}"),
  tooManyLabel: words("Paste no more than {max} at a time"),
  searchLabel: words("Search"),
  backLabel: words("Back"),
  submenuLabel: words("Submenu"),
  // These two have modules of their own, and are here because they bring the search field.
  create: flag(false),
  source: text()
};
export {
  schema
};
//# sourceMappingURL=options.js.map
