import { closest, IGNORED, isConnected, matches, native, query, queryEvery } from "./dom.js";
import { isolate } from "./warn.js";
const BULK = 500;
function run(connect, elements) {
  for (const element of elements) {
    if (isConnected(element) && !matches(element, IGNORED)) isolate(() => connect(element));
  }
}
function connectAll(root, connectors) {
  for (const [selector, connect] of connectors) run(connect, queryEvery(root, selector));
}
function connectChanges(root, connectors, records) {
  if (connectors.length === 0) return;
  if (records.length > BULK || records.some(({ attributeName }) => attributeName === "lang")) {
    return connectAll(root, connectors);
  }
  const nodes = records.flatMap((record) => Array.from(record.addedNodes));
  if (nodes.length > BULK) return connectAll(root, connectors);
  const anySelector = connectors.map(([selector]) => selector).join();
  const holdsMatch = (element) => matches(element, anySelector) || native(element).childElementCount > 0 && query(element, anySelector) !== null;
  const added = nodes.filter((node) => node instanceof Element).filter(holdsMatch);
  const changed = [...new Set(records.map((record) => record.target))].filter((node) => closest(node, anySelector));
  if (added.length + changed.length === 0) return;
  for (const [selector, connect] of connectors) {
    const around = [...changed, ...added].map((node) => closest(node, selector));
    run(connect, /* @__PURE__ */ new Set([...around, ...added.flatMap((element) => queryEvery(element, selector))]));
  }
}
export {
  connectAll,
  connectChanges
};
//# sourceMappingURL=connect.js.map
