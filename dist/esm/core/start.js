import { on } from "./events.js";
import { isFirstTime } from "./marks.js";
import { observe } from "./observe.js";
const start = (plugins, root = globalThis.document) => {
  if (!root) return;
  const fresh = plugins.filter((plugin) => isFirstTime(root, plugin.name));
  const delegate = (name, selector, handler) => on(
    root,
    name,
    void 0,
    (event) => {
      const match = event.target.closest?.(selector);
      if (match) handler(match, event);
    },
    true
  );
  for (const plugin of fresh) plugin.listen?.(delegate, root);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => observe(fresh, root));
  else observe(fresh, root);
};
export {
  start
};
//# sourceMappingURL=start.js.map
