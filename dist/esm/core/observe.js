import { connectAll, connectChanges } from "./connect.js";
import { isConnected, matches, parentOf, rootOf } from "./dom.js";
import { onAbort } from "./events.js";
import { disposeRemoved } from "./instances.js";
import { LANGUAGE_ADDED } from "./language-store.js";
import { inRound } from "./round.js";
import { isolate, warn } from "./warn.js";
const MOST_ROUNDS = 12;
const roots = /* @__PURE__ */ new WeakMap();
const watchers = /* @__PURE__ */ new Map();
const afterEachRound = /* @__PURE__ */ new Set();
let observer;
function isWorthAnswering({ attributeName, target }) {
  if (attributeName === "class") return matches(target, "[id]") || isWatched(target);
  return attributeName !== "style";
}
function isWatched(node) {
  return node !== null && watchers.size > 0 && (watchers.has(node) || isWatched(parentOf(node)));
}
function getObserver() {
  observer ??= new MutationObserver((all) => {
    const records = all.filter(isWorthAnswering);
    if (records.length > 0) settle(() => answer(records, records));
  });
  return observer;
}
function callWatchers(records) {
  if (watchers.size === 0) return;
  const changed = /* @__PURE__ */ new Set();
  for (const { target } of records) {
    for (let node = target; node && !changed.has(node); node = parentOf(node)) changed.add(node);
  }
  for (const node of changed) {
    if (isConnected(node)) watchers.get(node)?.forEach(isolate);
  }
}
function answer(records, forConnectors) {
  callWatchers(records);
  afterEachRound.forEach(isolate);
  disposeRemoved();
  const targets = new Set(forConnectors.map(({ target }) => target));
  const changedRoots = new Set([...targets].map(rootOf));
  for (const root of changedRoots) {
    const own = changedRoots.size === 1 ? forConnectors : forConnectors.filter(({ target }) => rootOf(target) === root);
    connectChanges(root, roots.get(root)?.connectors ?? [], own);
  }
}
function settle(firstRound) {
  inRound(firstRound);
  for (let round = 1; ; round++) {
    const records = getObserver().takeRecords().filter(isWorthAnswering);
    if (!records[0]) return;
    if (round === MOST_ROUNDS) return warn("core", records[0].target, "plugins keep undoing each other here");
    const forConnectors = records.filter(({ attributeName }) => attributeName?.startsWith("aria-") !== true);
    inRound(() => answer(records, forConnectors));
  }
}
function observeRoot(root) {
  const state = roots.get(root) ?? { connectors: [], attributeFilter: ["disabled", "class", "lang"] };
  if (!roots.has(root)) addEventListener(LANGUAGE_ADDED, () => settle(() => connectAll(root, state.connectors)));
  roots.set(root, state);
  getObserver().observe(root, { subtree: true, childList: true, attributeFilter: state.attributeFilter });
  return state;
}
function observe(root, plugins) {
  const state = observeRoot(root);
  const connectors = plugins.flatMap((plugin) => Object.entries(plugin.connect ?? {}));
  state.connectors.push(...connectors);
  settle(() => {
    connectAll(root, connectors);
    state.attributeFilter.push(...plugins.flatMap((plugin) => plugin.attributeFilter ?? []));
    observeRoot(root);
  });
}
function watch(element, signal, callback) {
  if (signal.aborted) return;
  const callbacks = watchers.get(element) ?? /* @__PURE__ */ new Set();
  watchers.set(element, callbacks.add(callback));
  onAbort(signal, () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) watchers.delete(element);
  });
  getObserver().observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
}
function onPageChange(node, signal, callback) {
  observeRoot(rootOf(node));
  afterEachRound.add(callback);
  if (signal) onAbort(signal, () => afterEachRound.delete(callback));
}
export {
  observe,
  onPageChange,
  watch
};
//# sourceMappingURL=observe.js.map
