import { Tooltip } from "./tooltip.js";
export {
  Tooltip
};
//# sourceMappingURL=index.js.map
