import { start } from "../core/start.js";
import { plugins } from "../packs/all.js";
start(plugins);
//# sourceMappingURL=auto.js.map
