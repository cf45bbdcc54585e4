import { query } from "../../core/dom.js";
import { words } from "../../core/options.js";
const selector = {
  fallback: "",
  allowed: "a CSS selector",
  parse(text) {
    if (text !== "") query(new DocumentFragment(), text);
    return text;
  }
};
const schema = {
  /** What a server calls its messages, beside the names that the stylesheet knows. */
  errors: selector,
  leadingErrors: selector,
  help: selector,
  summaryItem: words("{label}: {message}"),
  summaryRowItem: words("Row {number}, {item}"),
  tabMessage: words("Has errors")
};
export {
  schema
};
//# sourceMappingURL=options.js.map
