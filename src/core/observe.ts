// The one MutationObserver. It answers changes in rounds, as an answer may itself change the page.
import { connectAll, connectChanges, type Connector } from './connect.js';
import { isConnected, matches, parentOf, type Root, rootOf } from './dom.js';
import { onAbort } from './events.js';
import { disposeRemoved } from './instances.js';
import { LANGUAGE_ADDED } from './language-store.js';
import type { Plugin } from './plugin.js';
import { inRound } from './round.js';
import { isolate, warn } from './warn.js';

/** Sound markup is at rest after three or four. */
const MOST_ROUNDS = 12;

const roots = new WeakMap<Node, { connectors: Connector[]; attributeFilter: string[] }>();
const watchers = new Map<Node, Set<() => void>>();
const afterEachRound = new Set<() => void>();

let observer: MutationObserver | undefined;

/**
 * Placing a popup writes its style all the time. Classes count where they are watched, and on elements with an id, to
 * which a library may give their predecessor's classes first and their own a moment later.
 */
function isWorthAnswering({ attributeName, target }: MutationRecord): boolean {
  if (attributeName === 'class') return matches(target, '[id]') || isWatched(target);
  return attributeName !== 'style';
}

function isWatched(node: Node | null): boolean {
  return node !== null && watchers.size > 0 && (watchers.has(node) || isWatched(parentOf(node)));
}

function getObserver(): MutationObserver {
  observer ??= new MutationObserver((all) => {
    const records = all.filter(isWorthAnswering);
    if (records.length > 0) settle(() => answer(records, records));
  });
  return observer;
}

function callWatchers(records: MutationRecord[]): void {
  if (watchers.size === 0) return;
  const changed = new Set<Node>();
  for (const { target } of records) {
    for (let node: Node | null = target; node && !changed.has(node); node = parentOf(node)) changed.add(node);
  }
  for (const node of changed) {
    if (isConnected(node)) watchers.get(node)?.forEach(isolate);
  }
}

/** Watchers come first: what they put back after a morph has then never left. */
function answer(records: MutationRecord[], forConnectors: MutationRecord[]): void {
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

/** Runs a first round, then answers what each round changed until nothing does. No markup can keep this going. */
function settle(firstRound: () => void): void {
  inRound(firstRound);
  for (let round = 1; ; round++) {
    const records = getObserver().takeRecords().filter(isWorthAnswering);
    if (!records[0]) return;
    if (round === MOST_ROUNDS) return warn('core', records[0].target, 'plugins keep undoing each other here');
    // The connectors have just written these themselves.
    const forConnectors = records.filter(({ attributeName }) => attributeName?.startsWith('aria-') !== true);
    inRound(() => answer(records, forConnectors));
  }
}

function observeRoot(root: Root): NonNullable<ReturnType<typeof roots.get>> {
  const state = roots.get(root) ?? { connectors: [], attributeFilter: ['disabled', 'class', 'lang'] };
  if (!roots.has(root)) addEventListener(LANGUAGE_ADDED, () => settle(() => connectAll(root, state.connectors)));
  roots.set(root, state);
  getObserver().observe(root, { subtree: true, childList: true, attributeFilter: state.attributeFilter });
  return state;
}

/** Connects what is in `root` and what arrives later, and disposes of what leaves. */
export function observe(root: Root, plugins: Plugin[]): void {
  const state = observeRoot(root);
  const connectors = plugins.flatMap((plugin) => Object.entries(plugin.connect ?? {}));
  state.connectors.push(...connectors);
  settle(() => {
    connectAll(root, connectors);
    // Only now, which spares a record for every attribute that the first round writes.
    state.attributeFilter.push(...plugins.flatMap((plugin) => plugin.attributeFilter ?? []));
    observeRoot(root);
  });
}

/** Calls back after any change to an element or inside it, until `signal` aborts. */
export function watch(element: Element, signal: AbortSignal, callback: () => void): void {
  if (signal.aborted) return;
  const callbacks = watchers.get(element) ?? new Set();
  watchers.set(element, callbacks.add(callback));
  onAbort(signal, () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) watchers.delete(element);
  });
  getObserver().observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
}

/** Calls back whenever nodes come or go anywhere around `node`, until `signal` aborts. For what is open. */
export function onPageChange(node: Node, signal: AbortSignal | undefined, callback: () => void): void {
  observeRoot(rootOf(node));
  afterEachRound.add(callback);
  if (signal) onAbort(signal, () => afterEachRound.delete(callback));
}
