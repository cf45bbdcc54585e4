import { start } from "./core/start.js";
export * from "./plugins/index.js";
import { plugins } from "./plugins/all.js";
export {
  plugins,
  start
};
//# sourceMappingURL=index.js.map
