import { start } from "../core/start.js";
import { plugins } from "../plugins/all.js";
start(plugins);
//# sourceMappingURL=auto.js.map
