import { queryAll } from "./dom.js";
import { disposeRemoved } from "./instances.js";
const BULK = 500;
const observe = (plugins, root) => {
  const connectors = plugins.flatMap((plugin) => Object.entries(plugin.connect ?? {}));
  const anySelector = `:is(${connectors.map((connector) => connector[0])})`;
  const placesOf = (record) => [
    record.target,
    ...[...record.addedNodes].flatMap(
      (node) => (
        // `matches` is the cheaper test, but a form with a field of that name has no such method.
        node.firstElementChild ? [node.closest(anySelector), ...queryAll(node, anySelector)] : node.matches?.(anySelector) ? node : []
      )
    )
  ];
  const connectAll = (records) => {
    const changed = records && !records[BULK] && new Set(records.flatMap(placesOf));
    disposeRemoved();
    for (const [selector, connect] of connectors) {
      const matches = changed ? new Set([...changed].map((element) => element?.closest?.(selector))) : queryAll(root, selector);
      for (const element of matches) {
        try {
          if (element?.isConnected) connect(element);
        } catch (error) {
          reportError(error);
        }
      }
    }
  };
  const observer = new MutationObserver(connectAll);
  observer.observe(root, { subtree: true, childList: true });
  connectAll();
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: plugins.flatMap((plugin) => plugin.attributeFilter ?? [])
  });
};
export {
  observe
};
//# sourceMappingURL=observe.js.map
