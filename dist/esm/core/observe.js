import { queryAll } from "./dom.js";
import { disposeRemoved } from "./instances.js";
const BULK = 500;
function observe(plugins, root) {
  const connectors = plugins.flatMap((plugin) => Object.entries(plugin.connect ?? {}));
  const anySelector = `:is(${connectors.map((connector) => connector[0])})`;
  const matchesOf = (record) => [record.target, ...record.addedNodes].flatMap(
    (node, isAdded) => node.closest ? [node.closest(anySelector), ...isAdded ? queryAll(node, anySelector) : []] : []
  );
  const connectAll = (records) => {
    disposeRemoved();
    const changed = records && !records[BULK] && new Set(records.flatMap(matchesOf));
    for (const [selector, connect] of connectors) {
      const matches = changed ? [...changed].map((element) => element?.closest(selector)) : queryAll(root, selector);
      for (const element of new Set(matches)) {
        try {
          if (element?.isConnected) connect(element);
        } catch (error) {
          reportError(error);
        }
      }
    }
  };
  const observer = new MutationObserver(connectAll);
  const watch = (attributeFilter) => observer.observe(root, { subtree: true, childList: true, attributeFilter });
  watch([]);
  connectAll();
  watch(plugins.flatMap((plugin) => plugin.attributeFilter ?? []));
}
export {
  observe
};
//# sourceMappingURL=observe.js.map
