import { createDelegate } from "./delegate.js";
import { keepFocus } from "./morph.js";
import { observe } from "./observe.js";
import { isFirstTime } from "./shared.js";
function start(plugins, root = globalThis.document) {
  if (!root) return;
  if (isFirstTime(root, "core")) keepFocus(root);
  const fresh = plugins.filter((plugin) => isFirstTime(root, plugin.name));
  for (const plugin of fresh) plugin.listen?.(createDelegate(root), root);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => observe(root, fresh));
  else observe(root, fresh);
}
export {
  start
};
//# sourceMappingURL=start.js.map
