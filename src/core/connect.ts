import { closest, IGNORED, isConnected, matches, native, query, queryEvery, type Root } from './dom.js';
import { isolate } from './warn.js';

export type Connector = [selector: string, connect: (element: never) => void];

/** From this many changes on, searching the whole root is cheaper than searching each. */
const BULK = 500;

function run(connect: Connector[1], elements: Iterable<Element | null>): void {
  for (const element of elements) {
    if (isConnected(element) && !matches(element, IGNORED)) isolate(() => connect(element as never));
  }
}

export function connectAll(root: Root, connectors: Connector[]): void {
  for (const [selector, connect] of connectors) run(connect, queryEvery(root, selector));
}

/** Connects the matches in what was added, and the closest match around each change. */
export function connectChanges(root: Root, connectors: Connector[], records: MutationRecord[]): void {
  if (connectors.length === 0) return;
  if (records.length > BULK || records.some(({ attributeName }) => attributeName === 'lang')) {
    return connectAll(root, connectors);
  }
  const nodes = records.flatMap((record) => Array.from(record.addedNodes));
  if (nodes.length > BULK) return connectAll(root, connectors);

  const anySelector = connectors.map(([selector]) => selector).join();
  const holdsMatch = (element: Element): boolean =>
    matches(element, anySelector) || (native(element).childElementCount > 0 && query(element, anySelector) !== null);
  const added = nodes.filter((node) => node instanceof Element).filter(holdsMatch);
  const changed = [...new Set(records.map((record) => record.target))].filter((node) => closest(node, anySelector));
  if (added.length + changed.length === 0) return;

  for (const [selector, connect] of connectors) {
    const around = [...changed, ...added].map((node) => closest(node, selector));
    run(connect, new Set([...around, ...added.flatMap((element) => queryEvery(element, selector))]));
  }
}
