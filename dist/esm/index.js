import { start } from "./core/start.js";
export * from "./packs/index.js";
import { plugins } from "./packs/all.js";
export {
  plugins,
  start
};
//# sourceMappingURL=index.js.map
