import { on } from "./events.js";
import { observe } from "./observe.js";
function start(plugins, root = globalThis.document) {
  if (!root) return;
  const started = root._oriel ??= /* @__PURE__ */ new Set();
  const fresh = plugins.filter((plugin) => !started.has(plugin.name) && started.add(plugin.name));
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
  const connect = () => observe(fresh, root);
  if (document.readyState === "loading") on(document, "DOMContentLoaded", void 0, connect);
  else connect();
}
export {
  start
};
//# sourceMappingURL=start.js.map
