import { number, text, words } from "../../core/options.js";
const schema = {
  source: text(),
  sourceParam: text("q"),
  sourceValue: text(),
  sourceLabel: text(),
  sourceWith: text(),
  minLength: number(0),
  loadingLabel: words("Loading\u2026"),
  minLengthLabel: words("Type {count} or more characters"),
  failedLabel: words("Could not load the results"),
  retryLabel: words("Try again")
};
export {
  schema
};
//# sourceMappingURL=options.js.map
