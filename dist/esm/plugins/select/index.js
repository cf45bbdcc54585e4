import { Select } from "./select.js";
export {
  Select
};
//# sourceMappingURL=index.js.map
