import { attributeOf, closest, matches, query, queryEvery, rootOf } from "../../core/dom.js";
import { idOf } from "../../core/ids.js";
const indexes = /* @__PURE__ */ new WeakMap();
function touchesLabel({ type, addedNodes, removedNodes }) {
  const holdsLabel = (node) => node instanceof Element && (matches(node, "label") || query(node, "label") !== null);
  return type === "attributes" || [...addedNodes, ...removedNodes].some(holdsLabel);
}
function forget(root) {
  indexes.get(root)?.observer.disconnect();
  indexes.delete(root);
}
function createIndex(root) {
  forget(root);
  const observer = new MutationObserver((records) => {
    if (records.some(touchesLabel)) forget(root);
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ["for"] });
  setTimeout(() => forget(root));
  const index = { labels: /* @__PURE__ */ new Map(), observer };
  for (const label of queryEvery(root, "label[for]")) {
    const id = attributeOf(label, "for");
    index.labels.set(id, [...index.labels.get(id) ?? [], label]);
  }
  indexes.set(root, index);
  return index;
}
function labelsFor(root, id) {
  const known = indexes.get(root);
  const index = known && !known.observer.takeRecords().some(touchesLabel) ? known : createIndex(root);
  return index.labels.get(id) ?? [];
}
function labelsOf(control) {
  const id = idOf(control);
  const around = closest(control, "label:not([for])");
  const named = id === "" ? [] : labelsFor(rootOf(control), id);
  return around ? [around, ...named] : named;
}
export {
  labelsOf
};
//# sourceMappingURL=labels.js.map
