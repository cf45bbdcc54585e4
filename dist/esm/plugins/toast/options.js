import { number, words } from "../../core/options.js";
const schema = {
  /** In milliseconds; 0 keeps the toast until it is dismissed. */
  duration: number(6e3),
  closeLabel: words("Dismiss")
};
export {
  schema
};
//# sourceMappingURL=options.js.map
