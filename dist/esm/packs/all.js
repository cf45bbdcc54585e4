import { isPlugin } from "../core/plugin.js";
import * as library from "./index.js";
const plugins = Object.values(library).filter(isPlugin);
export {
  plugins
};
//# sourceMappingURL=all.js.map
